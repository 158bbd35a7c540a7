//! An input with its wrapping understood: what it states, reconciled with the hints.

use std::{borrow::Cow, collections::BTreeSet};

use monomial::Order;

use crate::{
    decode::{Decoded, decode},
    dialects,
    error::{Advice, Error, brief},
    expression::{MAX_RANK, Truncation},
    header::{Content, Header, Hints},
    json::{self, Matrix},
    list::{self, Expected, List},
    names::{expand_ranges, numbered},
    printout::{self, Output},
    sink::{Host, Ring},
    table::Table,
};

/// A decoded input, with what it states about its ring.
pub struct Document<'a> {
    text: Cow<'a, str>,
    /// The part of the text that holds the content.
    output: Output,
    legacy_encoding: bool,
    content: Content,
    header: Header,
    hints: Hints,
}

/// The orders that the input and the hints give.
pub struct Orders {
    stated: Option<Order>,
    hinted: Option<Order>,
}

impl Orders {
    /// Whether neither gives one.
    pub fn is_empty(&self) -> bool {
        self.stated.is_none() && self.hinted.is_none()
    }

    /// The order, on a module of this rank.
    ///
    /// # Errors
    /// If the two differ there.
    pub fn agreed(self, names: &[String], rank: usize) -> Result<Option<Order>, Error> {
        match (self.stated, self.hinted) {
            (Some(stated), Some(hinted)) if !stated.is_equivalent(&hinted, rank) => {
                Err(Error::Invalid(format!(
                    "the input has the order {}, not {}; {}",
                    stated.describe(names, rank),
                    hinted.describe(names, rank),
                    Advice::CheckOrder
                )))
            }
            (stated, hinted) => Ok(stated.or(hinted)),
        }
    }
}

impl<'a> Document<'a> {
    /// Decodes the bytes, and reads what stands around the content.
    ///
    /// # Errors
    /// If the input is empty, or its wrapping is malformed.
    pub fn new(bytes: &'a [u8], content: Content, hints: &Hints) -> Result<Self, Error> {
        let Decoded { mut text, legacy } = decode(bytes)?;
        let may_be_empty = content == Content::Points && hints.variables.is_some();
        if text.trim_start().is_empty() && !may_be_empty {
            return Err(Error::Invalid("the input is empty".into()));
        }
        let mut hints = hints.clone();
        hints.variables = hints.variables.map(expand_ranges).transpose()?;

        let mut output = printout::output(&text)?;
        let header = match content {
            Content::Points => Header::default(),
            Content::Matrices => json::matrices_header(&text[..output.end], output.start)?,
            Content::Basis | Content::System | Content::Elements => {
                output = printout::without_preamble(&text, output);
                let flattened = printout::flatten(&text, &output, hints.rank)?;
                if let Some(flattened) = &flattened {
                    text = format!("{}{}", &text[..output.start], flattened.text).into();
                    output.end = text.len();
                }
                let mut header =
                    dialects::header(&text[..output.end], output.start, content, &hints)?;
                header.layout.rules.mixed_powers = flattened.is_some_and(|flat| flat.from_bars);
                header.layout.rules.decimals = hints.decimals;
                header
            }
        };
        Ok(Self {
            text,
            output,
            legacy_encoding: legacy,
            content,
            header,
            hints,
        })
    }

    fn text(&self) -> &str {
        &self.text[..self.output.end]
    }

    /// What the input states.
    pub fn stated(&self) -> &Hints {
        &self.header.stated
    }

    /// What the caller says.
    pub fn hints(&self) -> &Hints {
        &self.hints
    }

    /// The degree of the field over its prime field, if the input states it.
    pub fn degree(&self) -> Option<usize> {
        self.header.degree
    }

    /// The error for an input that has the `stated` value of `what`, where the hints have another.
    pub fn contradiction(&self, what: &str, stated: &str, hinted: &str, advice: Advice) -> Error {
        Error::Invalid(match self.content {
            Content::Elements => {
                format!("the input has the {what} {stated}, but the basis has {hinted}")
            }
            _ => format!("the input has the {what} {stated}, not {hinted}; {advice}"),
        })
    }

    /// The names of the variables of a list or of matrices. `generator` names that of an extension field.
    ///
    /// # Errors
    /// If neither the input nor the hints give them, or both do and differ.
    pub fn variables(&self, generator: Option<&str>) -> Result<Vec<String>, Error> {
        let given = self.agreed_variables(self.header.stated.variables.clone())?;
        let names = match (given, self.header.variable_count) {
            (Some(names), Some(count))
                if self.content != Content::Matrices && names.len() != count =>
            {
                let counts = [count, names.len()].map(|count| count.to_string());
                let what = "number of variables";
                return Err(self.contradiction(
                    what,
                    &counts[0],
                    &counts[1],
                    Advice::CheckVariables,
                ));
            }
            (Some(names), _) => names,
            (None, Some(count)) => numbered(count),
            (None, None) if self.content == Content::System => {
                list::unknowns(self.text(), self.header.layout, generator)?
            }
            (None, None) => return Err(Error::missing("its variables", Advice::GiveVariables)),
        };
        self.trusted(names)
    }

    fn agreed_variables(&self, stated: Option<Vec<String>>) -> Result<Option<Vec<String>>, Error> {
        let (Some(stated), Some(hinted)) = (&stated, &self.hints.variables) else {
            return Ok(stated.or(self.hints.variables.clone()));
        };
        let permuted = || BTreeSet::from_iter(stated) == BTreeSet::from_iter(hinted);
        if stated == hinted || self.header.variables_unranked && permuted() {
            return Ok(Some(hinted.clone()));
        }
        let [stated, hinted] = [stated, hinted].map(|names| brief(&names.join(",")));
        Err(self.contradiction("variables", &stated, &hinted, Advice::CheckVariables))
    }

    /// Refuses names that the encoding may have changed.
    fn trusted(&self, names: Vec<String>) -> Result<Vec<String>, Error> {
        match names
            .iter()
            .find(|name| self.legacy_encoding && !name.is_ascii())
        {
            Some(name) => Err(Error::Invalid(format!(
                "the input is not UTF-8, so the name `{}` may be misread; save it as UTF-8",
                brief(name)
            ))),
            None => Ok(names),
        }
    }

    /// The orders on these variables.
    ///
    /// # Errors
    /// If one is malformed, or the input states two.
    pub fn orders(&self, names: &[String]) -> Result<Orders, Error> {
        // An input without names for its variables states its order on numbered ones.
        let unnamed = self.header.variable_count.map(numbered);
        let own_names = unnamed.as_deref().unwrap_or(names);
        let parse = |text: &Option<String>, names: &[String]| {
            let text = text.as_deref();
            text.map(|text| Order::parse(text, names)).transpose()
        };
        let declared = parse(&self.header.stated.order, own_names)?;
        let commented = parse(&self.header.module_order, own_names)?;
        if let (Some(declared), Some(commented)) = (&declared, &commented)
            && !declared.is_equivalent(commented, 1)
        {
            return Err(Error::Invalid(format!(
                "the input has the order {}, but its comment says {}",
                declared.describe(names, 1),
                commented.describe(names, 1)
            )));
        }
        Ok(Orders {
            stated: commented.or(declared),
            hinted: parse(&self.hints.order, names)?,
        })
    }

    /// Reads the list.
    ///
    /// # Errors
    /// If it is malformed, ambiguous, cut short or past a limit, or the host stops the work.
    pub fn list(&self, ring: Ring<'_>, host: &dyn Host) -> Result<List, Error> {
        let rank = match (self.header.stated.rank, self.hints.rank) {
            (Some(stated), Some(hinted)) if stated != hinted => {
                return Err(Error::Invalid(format!(
                    "the input has the rank {stated}, but the basis has {hinted}"
                )));
            }
            (stated, hinted) => stated.or(hinted),
        };
        if let Some(rank) = rank.filter(|&rank| rank > MAX_RANK) {
            return Err(Error::Unsupported(format!(
                "the rank {rank} is past the limit of {MAX_RANK}"
            )));
        }
        let expected = Expected {
            rank,
            constants: self.content == Content::Elements,
        };
        list::read(self.text(), self.header.layout, ring, expected, host)
    }

    /// An error at a term `O(…)` of the list.
    pub fn error_at(&self, truncation: &Truncation, message: &str) -> Error {
        Error::at(self.text(), truncation.at, message)
    }

    /// Reads the matrices and the vectors.
    ///
    /// # Errors
    /// If their sizes do not fit, or an entry is no element of the field.
    pub fn matrices(&self, ring: Ring<'_>) -> Result<(Vec<Matrix>, Option<Matrix>), Error> {
        json::matrices(self.text(), &self.header, ring)
    }

    /// Finds the table of points, and the names of its variables.
    ///
    /// # Errors
    /// If it is malformed, or its header contradicts the hints.
    pub fn table(&self, generator: Option<&str>) -> Result<(Table<'_>, Vec<String>), Error> {
        let wanted = self.hints.variables.as_deref();
        let table = Table::new(self.text(), self.output.start, generator, wanted)?;
        let given = self.agreed_variables(table.variables())?;
        let names = given.or(table.width().map(numbered));
        let names = names.ok_or_else(|| Error::missing("its variables", Advice::GiveVariables))?;
        Ok((table, self.trusted(names)?))
    }
}
