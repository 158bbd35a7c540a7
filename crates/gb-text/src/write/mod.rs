//! Writing a basis: one printer of elements, and a frame around the list for each format.

mod json;
mod listing;
mod scripts;
mod spelling;

use std::io;

pub use json::{MatrixText, matrices};
use listing::Frame;
pub use listing::{Elements, Extension, Format, Listing, RingText};
use monomial::Monomial;
use scripts::Script;
use spelling::Names;
use spelling::push_monomial;

use crate::error::Error;

/// Python and Macaulay2 recurse once for each term of a sum, and Python gives up at about 3000. A longer sum than this is
/// written as a sum of sums in parentheses.
const LONGEST_FLAT_SUM: usize = 1000;
/// The terms in each such parenthesis. Four levels then hold 10^8 terms, in a recursion 400 deep.
const TERMS_PER_GROUP: usize = 100;

/// Checks that `format` can express a list of this rank over `ring`.
///
/// # Errors
/// If it lacks the field or modules, or reserves one of the names.
pub fn check(ring: &RingText<'_>, rank: usize, format: Format) -> Result<(), Error> {
    spelling::names(ring, rank, format).map(drop)
}

/// Writes a basis.
///
/// # Errors
/// Those of `out`, and before anything is written those of [`check`].
pub fn basis(listing: &Listing<'_>, format: Format, out: &mut dyn io::Write) -> io::Result<()> {
    let names = spelling::names(&listing.ring, listing.rank, format)
        .map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?;
    let frame = frame(listing, &names, format);
    let mut printer = Printer::new(listing, &names, format);

    out.write_all(frame.before.as_bytes())?;
    for element in 0..listing.elements.count() {
        out.write_all(if element == 0 { b"" } else { b",\n" })?;
        printer.element(element, out)?;
    }
    out.write_all(frame.after.as_bytes())
}

fn frame(listing: &Listing<'_>, names: &Names, format: Format) -> Frame {
    let script = Script {
        listing,
        names,
        format,
    };
    match format {
        Format::Native => native(listing),
        Format::Ms => Frame {
            before: format!(
                "{}\n{}\n",
                names.variables.join(","),
                listing.ring.characteristic
            ),
            after: "\n".into(),
        },
        Format::Singular => script.singular(),
        Format::Magma => script.magma(),
        Format::Sage => script.sage(),
        Format::Macaulay2 => script.macaulay2(),
        Format::Json => json::frame(listing),
    }
}

fn native(listing: &Listing<'_>) -> Frame {
    let ring = &listing.ring;
    let mut before = format!("#{} data\n#---\n", listing.title);
    let mut line = |key: &str, value: &str| before += &format!("#{key:22}{value}\n");

    line("field characteristic:", &ring.characteristic);
    if let Some(extension) = &ring.extension {
        line(
            "minimal polynomial:",
            &extension.polynomial(extension.generator),
        );
    }
    line("variable order:", &ring.variables.join(", "));
    if listing.rank != 1 {
        line("module rank:", &listing.rank.to_string());
    }
    line(
        "monomial order:",
        &listing.order.describe(ring.variables, listing.rank),
    );
    let count = listing.elements.count();
    let mut length = format!("{count} element{}", if count == 1 { "" } else { "s" });
    if listing.sorted {
        length += " sorted by increasing leading monomials";
    }
    line("length of basis:", &length);
    Frame {
        before: before + "#---\n[",
        after: "]:\n".into(),
    }
}

/// The texts of all monomials, in one buffer.
struct MonomialTexts {
    buffer: String,
    /// Where each starts, and where the last ends.
    starts: Vec<usize>,
}

impl MonomialTexts {
    fn new(support: &[Monomial], names: &[String]) -> Self {
        let mut buffer = String::new();
        let mut starts = vec![0];
        for monomial in support {
            push_monomial(monomial, names, &mut buffer);
            starts.push(buffer.len());
        }
        Self { buffer, starts }
    }

    fn get(&self, index: usize) -> &str {
        &self.buffer[self.starts[index]..self.starts[index + 1]]
    }
}

/// One polynomial of the element being written.
#[derive(Clone, Default)]
struct Entry {
    text: String,
    /// Where each term starts, if long sums are grouped.
    starts: Vec<usize>,
}

struct Printer<'a> {
    listing: &'a Listing<'a>,
    generator: &'a str,
    monomials: MonomialTexts,
    /// Around each polynomial.
    quote: &'static str,
    groups_long_sums: bool,
    entries: Vec<Entry>,
    coefficient: String,
}

impl<'a> Printer<'a> {
    fn new(listing: &'a Listing<'a>, names: &'a Names, format: Format) -> Self {
        let quoted = matches!(format, Format::Sage | Format::Json);
        Self {
            listing,
            generator: &names.generator,
            monomials: MonomialTexts::new(listing.support, &names.variables),
            quote: if quoted { "\"" } else { "" },
            groups_long_sums: matches!(format, Format::Sage | Format::Macaulay2),
            entries: vec![Entry::default(); listing.rank],
            coefficient: String::new(),
        }
    }

    fn element(&mut self, element: usize, out: &mut dyn io::Write) -> io::Result<()> {
        for (term, &index) in self.listing.elements.indices(element).iter().enumerate() {
            self.coefficient.clear();
            (self.listing.elements).print(element, term, self.generator, &mut self.coefficient);
            self.push_term(index as usize);
        }

        let is_vector = self.listing.rank != 1;
        out.write_all(if is_vector { b"[" } else { b"" })?;
        for (position, entry) in self.entries.iter_mut().enumerate() {
            out.write_all(if position == 0 { b"" } else { b"," })?;
            out.write_all(self.quote.as_bytes())?;
            if entry.starts.len() > LONGEST_FLAT_SUM {
                write_grouped(&entry.text, &entry.starts, out)?;
            } else {
                let text = if entry.text.is_empty() {
                    "0"
                } else {
                    &entry.text
                };
                out.write_all(text.as_bytes())?;
            }
            out.write_all(self.quote.as_bytes())?;
            entry.text.clear();
            entry.starts.clear();
        }
        out.write_all(if is_vector { b"]" } else { b"" })
    }

    /// Appends the coefficient that was just printed, times a monomial.
    fn push_term(&mut self, index: usize) {
        let position = match self.listing.rank {
            1 => 0,
            _ => self.listing.support[index].position(),
        };
        let Entry { text, starts } = &mut self.entries[position];
        if self.groups_long_sums {
            starts.push(text.len());
        }
        if !text.is_empty() && !self.coefficient.starts_with('-') {
            text.push('+');
        }
        let monomial = self.monomials.get(index);
        match self.coefficient.as_str() {
            coefficient if monomial.is_empty() => text.push_str(coefficient),
            "1" => {}
            "-1" => text.push('-'),
            coefficient => text.extend([coefficient, "*"]),
        }
        text.push_str(monomial);
    }
}

/// Writes the terms of `text` from the first of `starts` on, nested so that no sum has more than [`TERMS_PER_GROUP`] parts.
fn write_grouped(text: &str, starts: &[usize], out: &mut dyn io::Write) -> io::Result<()> {
    if starts.len() <= TERMS_PER_GROUP {
        return out.write_all(text[starts[0]..].trim_start_matches('+').as_bytes());
    }
    let size = TERMS_PER_GROUP.pow((starts.len() - 1).ilog(TERMS_PER_GROUP));
    for (i, group) in starts.chunks(size).enumerate() {
        let end = starts.get((i + 1) * size).map_or(text.len(), |&end| end);
        out.write_all(if i == 0 { b"(" } else { b"+(" })?;
        write_grouped(&text[..end], group, out)?;
        out.write_all(b")")?;
    }
    Ok(())
}
