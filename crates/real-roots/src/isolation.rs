//! Isolation by Descartes' rule of signs, on truncated coefficients.
//!
//! The sign changes among the Bernstein coefficients on an interval bound its number of roots, and have the same parity.
//! Intervals are halved until they show none or one, which ends for a squarefree polynomial. A sign that the error hides
//! counts both ways. Where the sign at a midpoint is hidden, the interval waits for the next *round*, which returns to it
//! with twice the precision (after Rouillier and Zimmermann, "Efficient isolation of polynomial's real roots", 2004).

use dashu_int::{IBig, UBig};
use dense_la::Context;

use crate::{
    Polynomial,
    bernstein::{Bernstein, Coefficient},
    dyadic::{Dyadic, bits, sign},
    interval::Interval,
};

/// Intervals that a thread takes between reports. Few intervals are then alive at once.
const BATCH_PER_THREAD: usize = 8;

/// Isolating intervals for the real roots, ascending. The work does not end if `f` has a multiple real root.
///
/// # Errors
/// If the context stops the work.
pub fn isolate_squarefree(f: &Polynomial, ctx: &Context) -> Result<Vec<Interval>, dense_la::Error> {
    let vanishes_at_zero = f.coefficients.first().is_some_and(IBig::is_zero);
    let rest = Polynomial::from_integers(f.coefficients[usize::from(vanishes_at_zero)..].to_vec());
    let mut roots = Vec::new();
    for root in positive_roots(&rest.mirrored(), 0.0, ctx)?
        .into_iter()
        .rev()
    {
        roots.push(root.mirrored());
    }
    roots.extend(vanishes_at_zero.then(|| Interval::point(IBig::ZERO, 0)));
    roots.extend(positive_roots(&rest, 0.5, ctx)?);
    if vanishes_at_zero {
        roots.iter_mut().for_each(Interval::allow_for_a_factor_x);
    }
    Ok(roots)
}

/// Part `index` of the 2^`depth` equal parts of the first interval.
#[derive(Clone)]
struct Part {
    index: UBig,
    depth: usize,
    /// The exact signs at its ends; unknown on the way to a part that waits.
    end_signs: [i8; 2],
}

impl Part {
    fn half(&self, side: usize, middle_sign: i8) -> Self {
        let mut end_signs = self.end_signs;
        end_signs[1 - side] = middle_sign;
        Self {
            index: (&self.index << 1) + side,
            depth: self.depth + 1,
            end_signs,
        }
    }

    fn contains(&self, other: &Self) -> bool {
        other.depth >= self.depth && &other.index >> (other.depth - self.depth) == self.index
    }
}

struct Node {
    part: Part,
    polynomial: Bernstein,
    /// The parts within it that waited for this round. If there are any, the rest of it is settled.
    waiting: Vec<Part>,
}

enum Finding {
    Root(Interval),
    Node(Node),
    Waiting(Part),
}

/// For a polynomial that does not vanish at zero. `progress` is the share of the work that came before.
fn positive_roots(
    f: &Polynomial,
    progress: f64,
    ctx: &Context,
) -> Result<Vec<Interval>, dense_la::Error> {
    let Some(bound) = f.positive_root_bound() else {
        return Ok(Vec::new());
    };
    let signs = f.coefficients.iter().map(sign).filter(|&sign| sign != 0);
    let most_roots = sign_changes(signs);
    let whole = Part {
        index: UBig::ZERO,
        depth: 0,
        end_signs: [0, f.coefficients.len() - 1].map(|power| sign(&f.coefficients[power])),
    };
    let mut roots = Vec::new();
    let mut waiting = vec![whole.clone()];
    let mut round = Round {
        f,
        bound,
        precision: 1,
        ctx,
    };
    while !waiting.is_empty() {
        let exponent = bits(&f.coefficients[0]) - round.margin(most_roots);
        let mut stack = vec![Node {
            part: whole.clone(),
            polynomial: Bernstein::new(f, bound, exponent, ctx)?,
            waiting: std::mem::take(&mut waiting),
        }];
        while !stack.is_empty() {
            ctx.checkpoint(
                "isolating roots",
                progress + 0.5 * roots.len() as f64 / most_roots as f64,
            )?;
            let batch =
                stack.split_off(stack.len().saturating_sub(BATCH_PER_THREAD * ctx.threads()));
            ctx.check_memory(
                3.0 * batch
                    .iter()
                    .map(|node| node.polynomial.bytes())
                    .sum::<usize>() as f64,
            )?;
            for findings in ctx.map(batch, |node| round.visit(node)) {
                for finding in findings? {
                    match finding {
                        Finding::Root(root) => roots.push(root),
                        Finding::Node(node) => stack.push(node),
                        Finding::Waiting(part) => waiting.push(part),
                    }
                }
            }
        }
        round.precision *= 2;
    }
    roots.sort_by(Interval::compare);
    Ok(roots)
}

struct Round<'a> {
    f: &'a Polynomial,
    /// The first interval is (0, 2^bound).
    bound: isize,
    /// A factor on every margin.
    precision: isize,
    ctx: &'a Context,
}

impl Round<'_> {
    /// The bits to keep below the smallest coefficient, on an interval with so many sign changes. Between its ends, the
    /// polynomial tends to fall by a few bits for each root nearby.
    fn margin(&self, sign_changes: usize) -> isize {
        const BASE_BITS: isize = 40;
        const BITS_PER_ROOT: isize = 3;
        self.precision * (BASE_BITS + BITS_PER_ROOT * sign_changes as isize)
    }

    fn visit(&self, mut node: Node) -> Result<Vec<Finding>, dense_la::Error> {
        if let Some(part) = node.waiting.pop_if(|part| part.depth == node.part.depth) {
            node.part = part;
        }
        if !node.waiting.is_empty() {
            return self.descend(node);
        }

        let Node {
            part,
            mut polynomial,
            ..
        } = node;
        let coefficients: Vec<Option<Coefficient>> = (0..polynomial.len())
            .map(|i| polynomial.coefficient(i))
            .collect();
        let mut signs: Vec<Option<i8>> = coefficients.iter().map(|c| c.map(|c| c.sign)).collect();
        signs[0] = Some(part.end_signs[0]);
        signs[polynomial.len() - 1] = Some(part.end_signs[1]);
        signs.retain(|&sign| sign != Some(0));
        let fewest = sign_changes(signs.iter().copied().flatten());
        let most = most_sign_changes(&signs);
        let sizes = || coefficients.iter().flatten().map(|c| c.size);
        if most == 0 {
            return Ok(Vec::new());
        }
        if (fewest, most) == (1, 1) {
            let rises = signs.iter().flatten().next() == Some(&-1);
            let size = sizes().min().unwrap_or(0);
            let root = Interval::open(
                part.index.into(),
                self.bound - part.depth as isize,
                rises,
                size,
            );
            return Ok(vec![Finding::Root(root)]);
        }
        if let Some(smallest) = sizes().min() {
            polynomial.truncate(smallest - self.margin(most));
        }
        self.halve(part, &polynomial)
    }

    fn halve(&self, part: Part, polynomial: &Bernstein) -> Result<Vec<Finding>, dense_la::Error> {
        let halves = polynomial.halves(self.ctx)?;
        let middle = Dyadic {
            mantissa: part.half(1, 0).index.into(),
            exponent: self.bound - part.depth as isize - 1,
        };
        let mut findings = Vec::new();
        let middle_sign = match halves[1].coefficient(0) {
            Some(value) => value.sign,
            None if self.f.vanishes_at(&middle) => {
                findings.push(Finding::Root(Interval::point(
                    middle.mantissa,
                    middle.exponent,
                )));
                0
            }
            None => return Ok(vec![Finding::Waiting(part)]),
        };
        for (side, polynomial) in halves.into_iter().enumerate() {
            findings.push(Finding::Node(Node {
                part: part.half(side, middle_sign),
                polynomial,
                waiting: Vec::new(),
            }));
        }
        Ok(findings)
    }

    /// The halves that hold parts that waited.
    fn descend(&self, node: Node) -> Result<Vec<Finding>, dense_la::Error> {
        let mut findings = Vec::new();
        for (side, polynomial) in node.polynomial.halves(self.ctx)?.into_iter().enumerate() {
            let part = node.part.half(side, 0);
            let waiting: Vec<Part> = node
                .waiting
                .iter()
                .filter(|inner| part.contains(inner))
                .cloned()
                .collect();
            if !waiting.is_empty() {
                findings.push(Finding::Node(Node {
                    part,
                    polynomial,
                    waiting,
                }));
            }
        }
        Ok(findings)
    }
}

/// Among signs that are not zero.
fn sign_changes(signs: impl Iterator<Item = i8>) -> usize {
    let signs: Vec<i8> = signs.collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// Over all choices of the hidden signs.
fn most_sign_changes(signs: &[Option<i8>]) -> usize {
    // The lengths of the longest alternating subsequences that end in each sign.
    let mut to_plus = 0;
    let mut to_minus = 0;
    for &sign in signs {
        let extended = [to_minus + 1, to_plus + 1];
        if sign != Some(-1) {
            to_plus = extended[0];
        }
        if sign != Some(1) {
            to_minus = extended[1];
        }
    }
    usize::max(to_plus, to_minus).saturating_sub(1)
}
