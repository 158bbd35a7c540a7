//! How a list is written: what opens it, what separates its elements, and what follows it.

use crate::{cursor::Cursor, expression::Rules, names::is_name_char};

/// What stands between elements.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Separator {
    /// A comma, or Mathematica's `&&`.
    #[default]
    Comma,
    Semicolon,
    Line,
    /// `G[1]=` or `1:` before each element.
    Label,
}

impl Separator {
    /// The separator of a list without brackets: a comma if there is one outside brackets, else a semicolon that more
    /// text follows, else a line break.
    pub fn detect(mut cursor: Cursor<'_>) -> Self {
        let matters = |byte| {
            matches!(
                byte,
                b',' | b';' | b'&' | b'(' | b')' | b'[' | b']' | b'#' | b'\n'
            )
        };
        let mut found = Self::Line;
        let mut depth = 0isize;
        while let Some(offset) = cursor.rest().bytes().position(matters) {
            cursor.at += offset;
            let byte = cursor.rest().as_bytes()[0];
            if matches!(byte, b'#' | b'\n') {
                cursor.skip();
                continue;
            }
            cursor.at += 1;
            match byte {
                b'(' | b'[' => depth += 1,
                b')' | b']' => depth -= 1,
                b',' | b'&' if depth == 0 => return Self::Comma,
                b';' if cursor.skipped().peek().is_some() => found = Self::Semicolon,
                _ => {}
            }
        }
        found
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Layout {
    /// The place of the first element.
    pub start: usize,
    pub separator: Separator,
    /// The characters that must follow the last element; none if the text may just end.
    pub closer: &'static str,
    /// A pattern for what may follow those.
    pub trailer: &'static str,
    /// The number of elements that a header promises.
    pub count: Option<usize>,
    /// Whether the input declares its ring, so that no header can be left among the elements.
    pub declared: bool,
    /// Singular leaves out the zeros at the end of a vector.
    pub short_vectors: bool,
    pub slash_comments: bool,
    pub rules: Rules,
}

impl Layout {
    /// A cursor at the first element.
    pub fn cursor(self, text: &str) -> Cursor<'_> {
        Cursor {
            text,
            at: self.start,
            slash_comments: self.slash_comments,
        }
    }

    /// Whether nothing marks where the list and its elements start.
    pub fn is_bare(self) -> bool {
        self.closer.is_empty() && self.separator != Separator::Label
    }
}

/// A label such as `G[1]=`, `1:` or `1 ->`.
pub(crate) struct Label<'a> {
    /// The `G`, if there is one.
    pub stem: &'a str,
    pub number: usize,
    /// The element after it.
    pub element: Cursor<'a>,
}

impl<'a> Label<'a> {
    /// The label that comes next, after spaces.
    pub fn read(mut cursor: Cursor<'a>) -> Option<Self> {
        cursor.skip();
        let start = cursor.at;
        if cursor.at_name() {
            cursor.run(is_name_char);
        }
        let stem = &cursor.text[start..cursor.at];
        if !stem.is_empty() && !cursor.eat("[") {
            return None;
        }
        let number = cursor.digits().parse().ok()?;
        let complete = if stem.is_empty() {
            cursor.eat(":") || cursor.eat("->")
        } else {
            cursor.eat("]") && cursor.eat("=")
        };
        cursor.skip();
        let element_follows = !matches!(cursor.peek(), None | Some(b'{' | b'='));
        (complete && element_follows).then_some(Self {
            stem,
            number,
            element: cursor,
        })
    }
}
