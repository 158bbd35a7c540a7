use super::{Block, Kind, Order, Positions};
use crate::Error;

impl Order {
    /// Reads an order on the variables with these names. The first listed variable is the largest.
    ///
    /// | Syntax | Meaning |
    /// |---|---|
    /// | `lex`, `deglex`, `grevlex` | On all variables. Also `lp`, `plex`, `Dp`, `grlex`, `dp`, `drl`, `degrevlex`. |
    /// | `lex(z,x,y)` | The same on listed variables |
    /// | `wgrevlex(x:5,y:2)`, `wdeglex(x:1,y:3)` | Positive weights |
    /// | `lex([z,x,y])`, `wdegrevlex([x,y],[5,2])` | The same in Oscar's spelling |
    /// | `grevlex(x)*grevlex(y,z)` | Blocks, compared left to right |
    /// | `matrix([1,2],[0,-1])` | Weight rows |
    /// | `top(ORDER)`, `pot(ORDER)` | Modules, with options `positions=up\|down` and `shift=[1,x^9,x^-3]` |
    ///
    /// # Errors
    /// If the text is malformed, does not list each variable once, or defines no monomial order.
    pub fn parse(text: &str, names: &[impl AsRef<str>]) -> Result<Self, Error> {
        let text: String = text.split_whitespace().collect();
        let names = Names(names.iter().map(AsRef::as_ref).collect());
        let (head @ ("top" | "pot"), Some(arguments)) = call(&text) else {
            return names.ring_order(&text);
        };
        let arguments = split(arguments, ',');
        let mut positions = None;
        let mut shifts = None;
        for &option in &arguments[1..] {
            match option.split_once('=') {
                Some(("positions", "up")) if positions.is_none() => positions = Some(Positions::Up),
                Some(("positions", "down")) if positions.is_none() => {
                    positions = Some(Positions::Down)
                }
                Some(("shift", list)) if shifts.is_none() => {
                    shifts = Some(
                        items(list)?
                            .into_iter()
                            .map(|m| names.shift(m))
                            .collect::<Result<_, _>>()?,
                    );
                }
                _ => {
                    return refuse(format!(
                        "`{option}` is repeated, or is not positions=up|down or shift=[...]"
                    ));
                }
            }
        }
        let terms = names.ring_order(arguments[0])?;
        let positions = positions.unwrap_or_default();
        let order = match head {
            "top" => terms.top(positions),
            _ => terms.pot(positions),
        };
        order.with_shifts(shifts.unwrap_or_default())
    }
}

fn refuse<T>(why: String) -> Result<T, Error> {
    Err(Error::NotAnOrder(why))
}

/// Splits `head(arguments)`.
fn call(text: &str) -> (&str, Option<&str>) {
    text.strip_suffix(')')
        .and_then(|open| open.split_once('('))
        .map_or((text, None), |(head, rest)| (head, Some(rest)))
}

/// Splits at the separators outside brackets. The result is never empty.
fn split(text: &str, separator: char) -> Vec<&str> {
    let mut depth = 0isize;
    text.split(move |c| {
        depth += isize::from(matches!(c, '(' | '[')) - isize::from(matches!(c, ')' | ']'));
        c == separator && depth == 0
    })
    .collect()
}

fn items(list: &str) -> Result<Vec<&str>, Error> {
    match list
        .strip_prefix('[')
        .and_then(|open| open.strip_suffix(']'))
    {
        Some(inner) => Ok(split(inner, ',')),
        None => refuse(format!(
            "expected a list in square brackets, found `{list}`"
        )),
    }
}

/// The variables of a block, each with its weight if it has one. Oscar writes `[x,y]` and `[x,y],[5,2]`.
fn block_items(arguments: &str) -> Result<Vec<String>, Error> {
    let owned = |items: Vec<&str>| items.into_iter().map(String::from).collect();
    match split(arguments, ',')[..] {
        [names] if names.starts_with('[') => items(names).map(owned),
        [names, weights] if names.starts_with('[') => {
            let names = items(names)?;
            let weights = items(weights)?;
            if names.len() != weights.len() {
                return refuse(format!("`{arguments}` needs one weight for each variable"));
            }
            let pairs = names.into_iter().zip(weights);
            Ok(pairs
                .map(|(name, weight)| format!("{name}:{weight}"))
                .collect())
        }
        ref listed => Ok(owned(listed.to_vec())),
    }
}

fn integer(text: &str) -> Result<i32, Error> {
    text.parse().or_else(|_| {
        refuse(format!(
            "`{text}` is not an integer within the limit of 2^31"
        ))
    })
}

struct Names<'a>(Vec<&'a str>);

impl Names<'_> {
    fn variable(&self, name: &str) -> Result<usize, Error> {
        match self.0.iter().position(|&known| known == name) {
            Some(variable) => Ok(variable),
            None => {
                let known = self.0.join(", ");
                refuse(format!("`{name}` is not one of the variables {known}"))
            }
        }
    }

    fn ring_order(&self, text: &str) -> Result<Order, Error> {
        if let ("matrix", Some(rows)) = call(text) {
            let rows = split(rows, ',')
                .into_iter()
                .map(|row| items(row)?.into_iter().map(integer).collect());
            let order = Order::matrix(rows.collect::<Result<_, _>>()?)?;
            return order.check_fits(self.0.len(), 1).map(|()| order);
        }
        let blocks: Vec<Block> = split(text, '*')
            .into_iter()
            .map(|b| self.block(b))
            .collect::<Result<_, _>>()?;
        let mut counts = vec![0usize; self.0.len()];
        blocks
            .iter()
            .flat_map(|block| &block.variables)
            .for_each(|&(variable, _)| counts[variable] += 1);
        match counts.iter().position(|&count| count != 1) {
            Some(v) => refuse(format!(
                "it lists the variable {} {} times, not once",
                self.0[v], counts[v]
            )),
            None => Ok(Order::of_blocks(blocks)),
        }
    }

    fn block(&self, text: &str) -> Result<Block, Error> {
        let (head, arguments) = call(text);
        // Singular tells `Dp` from `dp` by its case alone.
        let name = match head {
            "Dp" => "deglex".to_owned(),
            _ => head.to_lowercase(),
        };
        let (kind, weighted) = match name.as_str() {
            "lex" | "lp" | "plex" | "lexicographic" | "lexicographical" => (Kind::Lex, false),
            "deglex" | "grlex" | "glex" | "degreelexicographic" => (Kind::Deglex, false),
            "grevlex" | "dp" | "drl" | "degrevlex" | "degreereverselexicographic" => {
                (Kind::Grevlex, false)
            }
            "wdeglex" => (Kind::Deglex, true),
            "wgrevlex" | "wdegrevlex" => (Kind::Grevlex, true),
            "tdeg" => {
                return refuse("systems define `tdeg` differently; say grevlex or deglex".into());
            }
            _ => {
                let known = "lex, deglex, grevlex, wgrevlex, wdeglex, matrix, top or pot";
                return refuse(format!("`{text}` is unknown; use {known}"));
            }
        };
        let variable = |item: &str| match (item.rsplit_once(':'), weighted) {
            (None, false) => Ok((self.variable(item)?, 1)),
            (Some((name, weight)), true) => match integer(weight)? {
                weight @ 1.. => Ok((self.variable(name)?, weight.unsigned_abs())),
                _ => refuse(format!("the weight of {name} must be positive")),
            },
            (None, true) => refuse(format!(
                "{head} needs a weight for each variable, as in {head}(x:2,y:1)"
            )),
            (Some(_), false) => refuse(format!("{head} takes no weights; use wgrevlex or wdeglex")),
        };
        let items = match arguments {
            Some(list) => block_items(list)?,
            None => self.0.iter().map(|&name| name.to_owned()).collect(),
        };
        let items = items.iter().map(String::as_str);
        Ok(Block {
            kind,
            variables: items.map(variable).collect::<Result<_, _>>()?,
        })
    }

    /// A monomial whose exponents may be negative.
    fn shift(&self, text: &str) -> Result<Vec<i32>, Error> {
        let mut exponents = vec![0i32; self.0.len()];
        for factor in split(text, '*').into_iter().filter(|&factor| factor != "1") {
            let (name, power) = factor.split_once('^').unwrap_or((factor, "1"));
            let power = power
                .strip_prefix('(')
                .and_then(|open| open.strip_suffix(')'))
                .unwrap_or(power);
            let exponent = &mut exponents[self.variable(name)?];
            *exponent = integer(&(i64::from(*exponent) + i64::from(integer(power)?)).to_string())?;
        }
        Ok(exponents)
    }
}
