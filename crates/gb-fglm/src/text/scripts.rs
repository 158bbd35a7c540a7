//! The declarations that other systems need before a list.

use monomial::{Order, Positions};
use rustc_hash::FxHashSet;

use super::write::{Format, Frame};
use crate::{Basis, Domain, Error, Ring, arithmetic::in_generator};

/// Words that would act as code, or that the script itself uses.
fn reserved(format: Format) -> &'static str {
    match format {
        Format::Singular => include_str!("singular_words.txt"),
        Format::Magma => {
            "and break by case cat clear continue delete diff div do elif else end eq error eval exit ext false for function ge GF gt \
             if in is join le load lt meet mod ne not or Polynomial PolynomialRing print quit read repeat return save select then to true \
             until v Vector when where while xor"
        }
        Format::Sage => {
            "and as assert async await break class continue def del elif else eval except exec False finally for from GF global if \
             import in Integer is lambda None nonlocal not or pass PolynomialRing QQ raise return True try vector while with yield"
        }
        Format::Macaulay2 => {
            "and break catch continue do else end exit false for from global ideal if ii in list local matrix new not null of oo or pi \
             QQ quit return run symbol then throw time to toField toList transpose true try when while xor ZZ"
        }
        _ => "",
    }
}

/// Spells each name for a system. Indices become `x(1)` in Singular, `x1` in Macaulay2, and `x_1` elsewhere.
pub(super) fn spell<'a>(
    names: impl Iterator<Item = &'a str>,
    format: Format,
) -> Result<Vec<String>, Error> {
    let mut seen = FxHashSet::default();
    let spell = |name: &str| {
        let parts: Vec<&str> = name
            .split(['(', ')', '[', ']', ','])
            .filter(|part| !part.is_empty())
            .collect();
        let spelt = match format {
            Format::Singular => parts
                .iter()
                .skip(1)
                .fold(parts[0].to_owned(), |name, index| {
                    format!("{name}({index})")
                }),
            Format::Macaulay2 => parts.concat().replace('_', ""),
            _ => parts.join("_"),
        };
        let problem = match () {
            () if !name.is_ascii() => "is not ASCII",
            () if reserved(format)
                .split_whitespace()
                .any(|word| word == parts[0] || word == spelt) =>
            {
                "is a reserved word"
            }
            () if !seen.insert(spelt.clone()) => "would be spelt like another",
            () => return Ok(spelt),
        };
        Err(Error::Unsupported(format!(
            "the name {name} {problem} in the {format:?} format; rename it"
        )))
    };
    names.map(spell).collect()
}

pub(super) fn check_field<K: Domain>(
    ring: &Ring<K>,
    rank: usize,
    format: Format,
) -> Result<(), Error> {
    let (bits, extension) = (
        ring.field().prime().bits(),
        ring.field().extension().is_some(),
    );
    let lacking = match format {
        Format::Ms if rank != 1 => "modules",
        Format::Ms if extension => "extension fields",
        Format::Ms | Format::Singular if bits > 31 => "prime fields beyond 2^31",
        Format::Macaulay2 if bits > 64 => "prime fields beyond 2^64",
        _ => return Ok(()),
    };
    Err(Error::Unsupported(format!(
        "the {format:?} format has no {lacking}; use another"
    )))
}

/// The entries of an order's weight matrix, with earlier rows added until none is negative, as Magma requires.
fn weight_rows(order: &Order, non_negative: bool) -> Vec<String> {
    let mut rows: Vec<Vec<i128>> = order
        .weight_matrix()
        .into_iter()
        .map(|row| row.into_iter().map(i128::from).collect())
        .collect();
    for i in (1..rows.len()).filter(|_| non_negative) {
        for j in 0..rows.len() {
            // A negative entry has a positive one above it.
            if let Some(above) = rows[..i]
                .iter()
                .find(|above| rows[i][j] < 0 && above[j] > 0)
                .cloned()
            {
                let times = (above[j] - 1 - rows[i][j]) / above[j];
                rows[i].iter_mut().zip(above).for_each(|(entry, above)| {
                    *entry = entry.saturating_add(above.saturating_mul(times))
                });
            }
        }
    }
    rows.iter()
        .map(|row| {
            row.iter()
                .map(i128::to_string)
                .collect::<Vec<_>>()
                .join(",")
        })
        .collect()
}

pub(super) fn frame<K: Domain>(
    basis: &Basis<K>,
    variables: &[String],
    generator: &str,
    format: Format,
) -> Frame {
    let (field, order, rank, n) = (
        basis.ring().field(),
        &basis.order,
        basis.elements.rank,
        variables.len(),
    );
    let (p, list, extension) = (
        field.prime(),
        variables.join(","),
        field.extension().map(|(_, coefficients)| coefficients),
    );
    let fresh = |name: &str| {
        (0..)
            .map(|k| name.repeat(k + 1))
            .find(|name| !variables.contains(name) && name != generator)
            .unwrap_or_default()
    };
    let (k, r, g) = (fresh("K"), fresh("R"), fresh("G"));
    let plain = [Order::lex(n), Order::deglex(n), Order::grevlex(n)];
    let named = |names: [&'static str; 3]| {
        plain
            .iter()
            .zip(names)
            .find(|(plain, _)| order.is_equivalent(plain, 1))
            .map(|(_, name)| name)
    };
    let comment = |mark: &str| {
        if rank == 1 {
            String::new()
        } else {
            format!(
                "{mark} module rank: {rank}\n{mark} module order: {}\n",
                order.describe(variables, rank)
            )
        }
    };
    let (rational, module) = (p.bits() == 0, rank != 1);
    let (before, after) = match format {
        Format::Singular => {
            let terms = named(["lp", "Dp", "dp"]).map_or_else(
                || format!("M({})", weight_rows(order, false).join(",")),
                String::from,
            );
            let positions = if order.positions() == Positions::Down {
                "c"
            } else {
                "C"
            };
            let orderings = if order.is_position_first() {
                format!("{positions},{terms}")
            } else {
                format!("{terms},{positions}")
            };
            let ring = match extension {
                Some(f) => format!(
                    "ring {r} = ({p},{generator}),({list}),({orderings});\nminpoly = {};\n",
                    in_generator(&f, generator)
                ),
                None => format!("ring {r} = {p},({list}),({orderings});\n"),
            };
            // Singular has no shifted orders, so there the list is not a standard basis.
            let attribute = if order.shifts().is_empty() {
                format!("attrib({g},\"isSB\",1);\n")
            } else {
                String::new()
            };
            let zero = if basis.elements.is_empty() { "0" } else { "" };
            (
                format!(
                    "{}{ring}{} {g} =\n{zero}",
                    comment("//"),
                    if module { "module" } else { "ideal" }
                ),
                format!(";\n{attribute}"),
            )
        }
        Format::Magma => {
            let terms = named(["lex", "glex", "grevlex"]).map_or_else(
                || format!("\"weight\", [{}]", weight_rows(order, true).join(",")),
                |name| format!("\"{name}\""),
            );
            let coefficients = extension.map(|f| {
                f.iter()
                    .map(ToString::to_string)
                    .collect::<Vec<_>>()
                    .join(",")
            });
            let (declared, base) = match coefficients {
                Some(f) => (
                    format!("{k}<{generator}> := ext<GF({p}) | Polynomial(GF({p}), [{f}])>;\n"),
                    k,
                ),
                None => (
                    String::new(),
                    if rational {
                        "RationalField()".into()
                    } else {
                        format!("GF({p})")
                    },
                ),
            };
            let (open, close) = if module {
                (format!("[Vector({r}, v) : v in ["), "]]")
            } else {
                (format!("[{r} |"), "]")
            };
            (
                format!(
                    "{}{declared}{r}<{list}> := PolynomialRing({base}, {n}, {terms});\n{g} := {open}\n",
                    comment("//")
                ),
                format!("\n{close};\n"),
            )
        }
        Format::Sage => {
            let terms = named(["lex", "deglex", "degrevlex"]).map_or_else(
                || format!("M({})", weight_rows(order, false).join(",")),
                String::from,
            );
            let (declared, base) = match extension {
                Some(f) => {
                    let modulus = format!(
                        "PolynomialRing(GF({p}), \"{generator}\")(\"{}\")",
                        in_generator(&f, generator)
                    );
                    (
                        format!(
                            "{k}.<{generator}> = GF({p}^{}, modulus={modulus})\n",
                            f.len() - 1
                        ),
                        k,
                    )
                }
                None => (
                    String::new(),
                    if rational {
                        "QQ".into()
                    } else {
                        format!("GF({p})")
                    },
                ),
            };
            // Strings, because Python cannot compile a sum of thousands of terms.
            let each = if module {
                format!("vector({r}, [{r}(e) for e in s])")
            } else {
                format!("{r}(s)")
            };
            (
                format!(
                    "{}{declared}{r}.<{list}> = PolynomialRing({base}, {n}, order=\"{terms}\")\n{g} = [{each} for s in [\n",
                    comment("#")
                ),
                "\n]]\n".into(),
            )
        }
        Format::Macaulay2 => {
            let weights = || {
                weight_rows(order, false)
                    .iter()
                    .map(|row| format!("Weights => {{{row}}}"))
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            let terms = named(["Lex", "GLex", "GRevLex"])
                .map_or_else(|| format!("{{{}}}", weights()), String::from);
            let (declared, base) = match extension {
                Some(f) => (
                    format!(
                        "{k} = toField(ZZ/{p}[{generator}]/({}));\n",
                        in_generator(&f, generator)
                    ),
                    k,
                ),
                None => (
                    String::new(),
                    if rational {
                        "QQ".into()
                    } else {
                        format!("ZZ/{p}")
                    },
                ),
            };
            // Naming the ring keeps a constant from being taken as an integer.
            let (open, close) = if module {
                (format!("transpose matrix({r}, toList \\ {{"), "})")
            } else {
                (format!("ideal matrix({r}, {{{{"), "}})")
            };
            (
                format!(
                    "{}{declared}{r} = {base}[{list}, MonomialOrder => {terms}];\n{g} = {open}\n",
                    comment("--")
                ),
                format!("\n{close};\n"),
            )
        }
        _ => (format!("{list}\n{p}\n"), "\n".into()),
    };
    Frame {
        before,
        after,
        quote: if format == Format::Sage { "\"" } else { "" },
    }
}
