//! The spelling of a name: a letter, then letters, digits and underscores, then perhaps indices.

pub(crate) fn is_name_char(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

/// The length of an index such as `(1)` or `[1,2]` at the start of `text`.
pub(crate) fn index_length(text: &[u8]) -> Option<usize> {
    let close = match text.first()? {
        b'(' => b')',
        b'[' => b']',
        _ => return None,
    };
    let inner = text[1..]
        .iter()
        .take_while(|&&c| c.is_ascii_digit() || c == b',')
        .count();
    (text.get(inner + 1) == Some(&close)
        && text[1..=inner].split(|&c| c == b',').all(|n| !n.is_empty()))
    .then_some(inner + 2)
}

pub(crate) fn is_name(name: &str) -> bool {
    let mut indices = name.trim_start_matches(is_name_char).as_bytes();
    while let Some(length) = index_length(indices) {
        indices = &indices[length..];
    }
    name.starts_with(char::is_alphabetic) && indices.is_empty() && !name.starts_with("gen(")
}
