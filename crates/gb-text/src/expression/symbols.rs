//! What a name means. A short notation is read only where the rest of the list is evidence for it.

use std::sync::OnceLock;

use monomial::Monomial;
use rustc_hash::FxHashMap;

use super::terms::Term;
use crate::{
    error::{Advice, brief},
    sink::{Ring, Scalar},
};

/// Names written without a sign between them are split only in a word of at most this length.
const LONGEST_GLUED_WORD: usize = 256;

/// What a dialect allows in an expression.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rules {
    /// A line may break between two factors, as in Mathematica.
    pub breaks_products: bool,
    /// `2x^2` may mean (2x)², as in a Singular script.
    pub literal_powers: bool,
    /// A single letter takes its exponent without `^` even beside other names, as in Macaulay2's matrices.
    pub mixed_powers: bool,
    /// A decimal stands for its exact fraction.
    pub decimals: bool,
}

/// A name and its exponent, at the start of a word.
#[derive(Clone, Copy)]
pub(super) struct Factor<'a> {
    pub name: &'a str,
    pub exponent: u64,
    /// The bytes that it takes of the word.
    pub length: usize,
}

/// The names of a ring, and the notation of one list. All threads that read the list share it.
pub(crate) struct Symbols<'a> {
    pub ring: Ring<'a>,
    pub rules: Rules,
    variables: FxHashMap<&'a [u8], usize>,
    generator: Option<Scalar>,
    /// The text of the list. The facts below are looked for in it when they are first needed.
    body: &'a str,
    has_powers: OnceLock<bool>,
    has_products: OnceLock<bool>,
    has_letters: OnceLock<bool>,
    may_be_sage: OnceLock<bool>,
}

impl<'a> Symbols<'a> {
    pub fn of_list(ring: Ring<'a>, rules: Rules, body: &'a str) -> Self {
        let names = ring.variables.iter().map(String::as_bytes);
        Self {
            ring,
            rules,
            variables: names.zip(0..).collect(),
            generator: ring.field.generator(),
            body,
            has_powers: OnceLock::new(),
            has_products: OnceLock::new(),
            has_letters: OnceLock::new(),
            may_be_sage: OnceLock::new(),
        }
    }

    /// For a value on its own, in which a space is never a product. `short` allows Singular's short form.
    pub fn of_value(ring: Ring<'a>, rules: Rules, short: bool) -> Self {
        Self {
            has_powers: OnceLock::from(!short),
            has_products: OnceLock::from(true),
            may_be_sage: OnceLock::from(false),
            ..Self::of_list(ring, rules, "")
        }
    }

    #[inline]
    pub(super) fn variable(&self, name: &[u8]) -> Option<usize> {
        self.variables.get(name).copied()
    }

    pub(super) fn declares(&self, name: &str) -> bool {
        self.variable(name.as_bytes()).is_some() || self.ring.generator == Some(name)
    }

    pub(super) fn lookup(&self, name: &str) -> Option<Term> {
        match self.variable(name.as_bytes()) {
            Some(variable) => Some((Monomial::default().times(variable), Scalar::ONE)),
            None if self.ring.generator == Some(name) => {
                Some((Monomial::default(), self.generator.clone()?))
            }
            None => None,
        }
    }

    /// Whether some name starts with `letter`.
    pub(super) fn has_initial(&self, letter: char) -> bool {
        let variables = self.ring.variables.iter().map(String::as_str);
        let mut names = variables.chain(self.ring.generator);
        names.any(|name| name.starts_with(letter))
    }

    fn has_powers(&self) -> bool {
        let find = || self.body.contains('^') || self.body.contains("**");
        *self.has_powers.get_or_init(find)
    }

    /// Whether the list has a `*`. A product without one is then more likely a mistake.
    pub(super) fn has_products(&self) -> bool {
        *self.has_products.get_or_init(|| self.body.contains('*'))
    }

    /// The variable that Magma prints as `$.number`. Beside named variables that would be a field's generator.
    pub(super) fn unnamed(&self, number: usize) -> Option<usize> {
        let find = || self.body.contains(char::is_alphabetic);
        let ambiguous = self.ring.generator.is_some() || *self.has_letters.get_or_init(find);
        let declared = (1..=self.ring.variables.len()).contains(&number);
        (declared && !ambiguous).then(|| number - 1)
    }

    /// Splits `x2yz3`, which Singular and Macaulay2 print when all names are single letters, and never beside a `^`.
    pub(super) fn short_form<'w>(&self, word: &'w str) -> Option<Vec<Factor<'w>>> {
        let single_letters = || self.ring.variables.iter().all(|name| name.len() == 1);
        if !word.is_ascii() || self.has_powers() || !single_letters() {
            return None;
        }
        if is_sage_generator(word) && self.may_be_sage() {
            return None;
        }
        let mut factors = Vec::new();
        let mut rest = word;
        while !rest.is_empty() {
            let factor = short_factor(rest).filter(|factor| self.declares(factor.name))?;
            factors.push(factor);
            rest = &rest[factor.length..];
        }
        Some(factors)
    }

    /// Whether the list is written as Sage would, and Singular would not, so that `z2` may be a field's generator.
    fn may_be_sage(&self) -> bool {
        *self.may_be_sage.get_or_init(|| {
            let spaced = self.body.contains(" + ") || self.body.contains(" - ");
            // Singular's short form has a `*` only after an extension's coefficient, and before `gen`.
            let starred = self.has_products() && self.ring.generator.is_none();
            let runs = self.body.split(|c: char| !c.is_ascii_alphanumeric());
            let mut words = runs.map(|run| run.trim_start_matches(|c: char| c.is_ascii_digit()));
            let is_short =
                |word: &str| word.len() > 1 && !self.declares(word) && !is_sage_generator(word);
            (spaced || starred) && !words.any(is_short)
        })
    }

    /// The first factor of a word such as `x1x2` or `x_1x_3`, if the list has no `*` and the word splits in just one way.
    pub(super) fn first_glued<'w>(&self, word: &'w str) -> Option<Factor<'w>> {
        if word.len() > LONGEST_GLUED_WORD || self.has_products() {
            return None;
        }
        // The ways to split each suffix, from the shortest suffix to the whole word.
        let mut ways = vec![0u8; word.len() + 1];
        ways[word.len()] = 1;
        let mut first = None;
        for (start, _) in word.char_indices().rev() {
            for factor in self.factors_at(&word[start..]) {
                let completions = ways[start + factor.length];
                ways[start] = ways[start].saturating_add(completions);
                if start == 0 && completions > 0 {
                    first = Some(factor);
                }
            }
        }
        first.filter(|_| ways[0] == 1)
    }

    /// The factors with which `word` may start.
    fn factors_at<'w>(&self, word: &'w str) -> impl Iterator<Item = Factor<'w>> {
        let prefixes = (1..=word.len()).filter_map(|length| word.get(..length));
        let names = prefixes.map(|name| Factor {
            name,
            exponent: 1,
            length: name.len(),
        });
        let power = short_factor(word).filter(|power| self.rules.mixed_powers && power.length > 1);
        names
            .chain(power)
            .filter(|factor| self.declares(factor.name))
    }

    /// Why `name` is refused.
    pub(super) fn unknown(&self, name: &str) -> String {
        let problem = match self.ring.variables {
            [] => "is not a number".into(),
            names => format!("is not one of the variables {}", brief(&names.join(", "))),
        };
        let like_generator = is_sage_generator(name) || name == "a" || name.starts_with('$');
        let remedy = match self.ring.generator {
            None if like_generator => format!(
                "; if it is the generator of an extension field, {}",
                Advice::GiveMinimalPolynomial
            ),
            Some(generator) if like_generator => {
                format!("; the field's generator is called {generator}")
            }
            _ if self.ring.variables.is_empty() => String::new(),
            _ => "; declare it, or write * between factors".into(),
        };
        format!("`{}` {problem}{remedy}", brief(name))
    }
}

/// A letter and its exponent. No system prints 0 or 1 there, so `x1` stays an unknown name.
fn short_factor(word: &str) -> Option<Factor<'_>> {
    let (name, rest) = word.split_at_checked(1)?;
    let digits = &rest[..rest.bytes().take_while(u8::is_ascii_digit).count()];
    let exponent = match digits {
        "" => 1,
        _ if digits == "1" || digits.starts_with('0') => return None,
        _ => digits.parse().ok()?,
    };
    Some(Factor {
        name,
        exponent,
        length: 1 + digits.len(),
    })
}

/// Sage calls the generator of a field of degree k `zk`.
fn is_sage_generator(word: &str) -> bool {
    word.strip_prefix('z')
        .is_some_and(|degree| degree.parse::<u32>().is_ok())
}
