//! Random bases and orders of many kinds.

use gb_fglm::{
    Algorithm, Basis, Monomial, Options, Order, Points, Polynomials, Ring, dense_la::Kernel,
    ff::Sampler,
};

pub struct Maker<F: Kernel> {
    pub ring: Ring<F>,
    pub sampler: Sampler,
}

impl<F: Kernel> Maker<F> {
    pub fn new(field: &F, seed: u64) -> Self {
        let mut sampler = Sampler::new(seed);
        let variables = [1, 2, 2, 3, 3, 4][sampler.below(6) as usize];
        Self {
            ring: Ring::new(field, ["x", "y", "z", "w"].into_iter().take(variables)).unwrap(),
            sampler,
        }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.sampler.below(bound as u64) as usize
    }

    pub fn variables(&self) -> usize {
        self.ring.variables().len()
    }

    pub fn value(&mut self) -> F::Elem {
        self.ring.field().random(&mut self.sampler)
    }

    pub fn order(&mut self, rank: usize) -> Order {
        let mut names = self.ring.variables().to_vec();
        (1..names.len()).for_each(|i| names.swap(i, self.below(i + 1)));
        let (all, cut) = (names.join(","), 1 + self.below(names.len()));
        let weighted = names
            .iter()
            .map(|name| format!("{name}:{}", 1 + self.below(6)))
            .collect::<Vec<_>>()
            .join(",");
        let terms = match self.below(7) {
            0 => format!("grevlex({all})"),
            1 => format!("deglex({all})"),
            2 => format!("wgrevlex({weighted})"),
            3 if cut < names.len() => {
                format!(
                    "grevlex({})*grevlex({})",
                    names[..cut].join(","),
                    names[cut..].join(",")
                )
            }
            4 => "lex".into(),
            _ => format!("lex({all})"),
        };
        let shifts = (0..rank)
            .map(|i| format!("{}^{}", names[i % names.len()], self.below(7) as i64 - 3))
            .collect::<Vec<_>>()
            .join(",");
        let text = match self.below(4) {
            _ if rank == 1 => terms,
            0 => format!("top({terms},positions=down,shift=[{shifts}])"),
            1 => format!("top({terms})"),
            2 => format!("pot({terms},positions=down)"),
            _ => format!("pot({terms})"),
        };
        Order::parse(&text, self.ring.variables()).unwrap()
    }

    /// Up to `count` terms of degree below `bound`, whose exponents of x are multiples of `step`.
    fn terms(&mut self, count: usize, bound: usize, step: u32) -> Vec<(Monomial, F::Elem)> {
        let term = |_| {
            let monomial = (0..self.below(bound)).fold(Monomial::default(), |m, _| {
                m.times(self.below(self.variables()))
            });
            (
                monomial.with_exponent(0, monomial.exponent(0) / step * step),
                self.value(),
            )
        };
        (0..count).map(term).collect()
    }

    pub fn polynomials(&mut self, count: usize, bound: usize) -> Polynomials<F> {
        let elements: Vec<_> = (0..count).map(|_| self.terms(6, bound, 1)).collect();
        Polynomials::new(&self.ring, 1, elements).unwrap()
    }

    /// x_i^d + lower degrees, with about `size` solutions: dense, binomial, or symmetric under x → -x.
    fn unstable(&mut self, size: usize) -> Basis<F> {
        let (count, step) = [(40, 1), (40, 2), (1, 1)][self.below(3)];
        let degree = ((size as f64).powf(1.0 / self.variables() as f64).round() as u32)
            .next_multiple_of(step);
        let variables = self.variables();
        let element = |variable| {
            let leading = (
                Monomial::default().with_exponent(variable, degree),
                self.ring.field().one(),
            );
            self.terms(count, degree as usize, step)
                .into_iter()
                .chain([leading])
                .collect::<Vec<_>>()
        };
        let elements: Vec<_> = (0..variables).map(element).collect();
        Basis::new(
            Polynomials::new(&self.ring, 1, elements).unwrap(),
            &Order::grevlex(self.variables()),
        )
        .unwrap()
    }

    /// Points in general position or on a grid, simple or with multiplicities: products of powers of maximal ideals.
    pub fn points(&mut self, size: usize) -> Points<F> {
        let (grid, fat) = ([3, 7, usize::MAX][self.below(3)], [1, 1, 3][self.below(3)]);
        let point = |_| {
            let coordinates = (0..self.variables())
                .map(|_| self.below(grid) as u64)
                .collect::<Vec<_>>();
            (
                coordinates
                    .into_iter()
                    .map(|c| self.ring.field().nth(c))
                    .collect(),
                1 + self.below(fat) as u32,
            )
        };
        let points: Vec<_> = (0..size / fat / fat).map(point).collect();
        Points::new(&self.ring, points).unwrap()
    }

    /// A reduced basis of an ideal or a module, of dimension up to about `size`, made by the classical route.
    pub fn basis(&mut self, size: usize) -> Basis<F> {
        let (size, options) = (
            size / 2 + 1 + self.below(size / 2),
            Options::new().with_algorithm(Algorithm::Classical),
        );
        let (order, rank) = (
            if self.below(2) == 0 {
                Order::grevlex(self.variables())
            } else {
                self.order(1)
            },
            1 + self.below(3),
        );
        let ideal = match self.below(2) {
            0 => self.unstable(size).change_order(&order, &options).unwrap(),
            _ => self.points(size).vanishing_ideal(&order, &options).unwrap(),
        };
        if self.below(3) > 0 {
            ideal
        } else {
            ideal
                .relations(&self.polynomials(rank, 5), &self.order(rank), &options)
                .unwrap()
        }
    }
}
