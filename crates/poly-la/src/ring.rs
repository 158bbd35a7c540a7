use std::{fmt, ops::Range, sync::Arc};

use dense_la::{Context, Kernel, Update};

use crate::{Plan, Poly, ntt::Transforms};

/// The ring K\[y\], with the context that its operations run in. Clones share their tables.
#[derive(Clone)]
pub struct PolyRing<F: Kernel> {
    pub(crate) field: F,
    pub(crate) ctx: Context,
    pub(crate) transforms: Arc<Transforms<F>>,
}

impl<F: Kernel> PolyRing<F> {
    /// The polynomials over `field`.
    pub fn new(field: &F, ctx: &Context) -> Self {
        Self {
            field: field.clone(),
            ctx: ctx.clone(),
            transforms: Arc::new(Transforms::new(field)),
        }
    }

    /// The field.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The context.
    pub fn context(&self) -> &Context {
        &self.ctx
    }

    /// The polynomial with these coefficients, constant term first.
    pub fn poly(&self, coefficients: Vec<F::Elem>) -> Poly<F::Elem> {
        let mut poly = Poly(coefficients);
        self.trim(&mut poly);
        poly
    }

    /// y to the power `degree`.
    pub fn monomial(&self, degree: usize) -> Poly<F::Elem> {
        let mut coefficients = vec![self.field.zero(); degree + 1];
        coefficients[degree] = self.field.one();
        Poly(coefficients)
    }

    /// `a + b`.
    pub fn add(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        self.updated(a, Update::Add, b)
    }

    /// `a - b`.
    pub fn sub(&self, a: &Poly<F::Elem>, b: &Poly<F::Elem>) -> Poly<F::Elem> {
        self.updated(a, Update::Sub, b)
    }

    /// `factor · a`.
    pub fn scale(&self, a: &Poly<F::Elem>, factor: F::Elem) -> Poly<F::Elem> {
        let mut scaled = Poly::default();
        self.add_shifted(&mut scaled, factor, 0, a);
        scaled
    }

    /// `a` divided by its leading coefficient; zero stays zero.
    pub fn monic(&self, a: &Poly<F::Elem>) -> Poly<F::Elem> {
        if a.is_empty() {
            Poly::default()
        } else {
            self.scale(a, self.leading_inverse(a))
        }
    }

    /// The shortest cyclic product of at least `length`, in which a coefficient is a sum of up to `terms` products.
    #[doc(hidden)]
    pub fn plan(&self, length: usize, terms: usize) -> Option<Plan<'_, F>> {
        self.transforms.plan(length, terms, &self.ctx)
    }

    pub(crate) fn leading_inverse(&self, a: &Poly<F::Elem>) -> F::Elem {
        a.last()
            .and_then(|&leading| self.field.inv(leading))
            .expect("the polynomial is not zero")
    }

    pub(crate) fn trim(&self, a: &mut Poly<F::Elem>) {
        a.0.truncate(
            a.iter()
                .rposition(|&c| !self.field.is_zero(c))
                .map_or(0, |last| last + 1),
        );
    }

    /// The polynomial made of the coefficients in `range`.
    pub(crate) fn window(&self, a: &[F::Elem], range: Range<usize>) -> Poly<F::Elem> {
        self.poly(a[range.start.min(a.len())..range.end.min(a.len())].to_vec())
    }

    /// `target += factor · y^shift · a`.
    pub(crate) fn add_shifted(
        &self,
        target: &mut Poly<F::Elem>,
        factor: F::Elem,
        shift: usize,
        a: &[F::Elem],
    ) {
        target
            .0
            .resize(target.len().max(shift + a.len()), self.field.zero());
        dense_la::axpy(
            &self.field,
            &mut target.0[shift..][..a.len()],
            factor,
            a,
            &self.ctx,
        );
        self.trim(target);
    }

    fn updated(&self, a: &[F::Elem], how: Update, b: &[F::Elem]) -> Poly<F::Elem> {
        let mut result = a.to_vec();
        result.resize(a.len().max(b.len()), self.field.zero());
        dense_la::update(&self.field, &mut result[..b.len()], how, b, &self.ctx);
        self.poly(result)
    }
}

impl<F: Kernel> fmt::Debug for PolyRing<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PolyRing")
            .field("field", &self.field)
            .finish_non_exhaustive()
    }
}
