use std::{fmt, ops::Range, sync::Arc};

use dense_la::{
    Context, Error, Kernel, Observer, Update,
    checkpoint::{Reader, Writer},
};

use crate::{
    Plan, Poly,
    ntt::{Transforms, Wrap},
};

/// The ring K\[y\], with the context that its operations run in. Clones share their tables.
#[derive(Clone)]
pub struct PolyRing<F: Kernel> {
    pub(crate) field: F,
    pub(crate) ctx: Context,
    /// `None` for a field from outside.
    transforms: Option<Arc<Transforms>>,
}

impl<F: Kernel> PolyRing<F> {
    /// The polynomials over `field`.
    pub fn new(field: &F, ctx: &Context) -> Self {
        Self {
            field: field.clone(),
            ctx: ctx.clone(),
            transforms: Transforms::new(field).map(Arc::new),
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
        if factor == self.field.one() {
            return a.clone();
        }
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
        self.wrapped_plan(length, terms, Wrap::Cyclic)
    }

    pub(crate) fn wrapped_plan(
        &self,
        length: usize,
        terms: usize,
        wrap: Wrap,
    ) -> Option<Plan<'_, F>> {
        let transforms = self.transforms.as_ref()?;
        transforms.plan(&self.field, length, terms, wrap, &self.ctx)
    }

    /// The same ring and tables, in another context.
    #[doc(hidden)]
    #[must_use]
    pub fn with_context(&self, ctx: Context) -> Self {
        Self {
            field: self.field.clone(),
            ctx,
            transforms: self.transforms.clone(),
        }
    }

    /// Frees the three buffers that long transforms keep for the next one of their size.
    #[doc(hidden)]
    pub fn release_buffers(&self) {
        if let Some(transforms) = &self.transforms {
            transforms.release();
        }
    }

    /// Runs `work` where no observer and no limit stops it, for the methods that return no error.
    pub(crate) fn unstoppable<R>(&self, work: impl FnOnce(&Self) -> Result<R, Error>) -> R {
        struct Absent;
        impl Observer for Absent {}

        let ctx = self.ctx.clone().without_saving();
        let ctx = ctx
            .with_memory_limit(u64::MAX)
            .with_observer(Arc::new(Absent));
        work(&self.with_context(ctx)).expect("the work fits an address space")
    }

    /// Asks for the memory of a gcd or of a modular power, on polynomials of this length.
    pub(crate) fn check_memory(&self, length: usize) -> Result<(), Error> {
        /// Either holds about this many spectra of that length at once, and as many polynomials.
        const HELD: f64 = 6.0;
        /// Shorter work is not worth reading the gauge for.
        const CHECKED_FROM: usize = 4096;
        if length < CHECKED_FROM {
            return Ok(());
        }
        let spectrum = self
            .plan(length, length)
            .map_or(0, |plan| plan.spectrum_bytes());
        self.ctx
            .check_memory(HELD * (spectrum + length * size_of::<F::Elem>()) as f64)
    }

    /// Writes polynomials into the saved state of a long loop.
    pub(crate) fn save(&self, writer: &mut Writer, polys: &[Poly<F::Elem>]) {
        writer.size(polys.len());
        for poly in polys {
            writer.elements(&self.field, poly);
        }
    }

    pub(crate) fn load(&self, reader: &mut Reader<'_>) -> Option<Vec<Poly<F::Elem>>> {
        let count = reader.size()?;
        (0..count)
            .map(|_| Some(self.poly(reader.elements(&self.field)?)))
            .collect()
    }

    /// `y^shift · a`.
    pub(crate) fn shifted(&self, a: &Poly<F::Elem>, shift: usize) -> Poly<F::Elem> {
        let mut shifted = Vec::with_capacity(shift + a.len());
        shifted.resize(shift, self.field.zero());
        shifted.extend_from_slice(a);
        self.poly(shifted)
    }

    /// The sum of `a[i] · b[i]` over the shorter slice.
    pub(crate) fn dot(&self, a: &[F::Elem], b: &[F::Elem]) -> F::Elem {
        let length = a.len().min(b.len());
        dense_la::dot(&self.field, &a[..length], &b[..length], &self.ctx)
    }

    /// Updates the start of `target` with `source`.
    pub(crate) fn update(&self, target: &mut [F::Elem], how: Update, source: &[F::Elem]) {
        dense_la::update(
            &self.field,
            &mut target[..source.len()],
            how,
            source,
            &self.ctx,
        );
    }

    pub(crate) fn leading_inverse(&self, a: &Poly<F::Elem>) -> F::Elem {
        a.last()
            .and_then(|&leading| self.field.inv(leading))
            .expect("the polynomial is not zero")
    }

    pub(crate) fn trim(&self, a: &mut Poly<F::Elem>) {
        let last = a.iter().rposition(|&c| !self.field.is_zero(c));
        a.0.truncate(last.map_or(0, |last| last + 1));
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
        if a.is_empty() || self.field.is_zero(factor) {
            return;
        }
        let end = shift + a.len();
        target.0.resize(target.len().max(end), self.field.zero());
        dense_la::axpy(&self.field, &mut target.0[shift..end], factor, a, &self.ctx);
        self.trim(target);
    }

    fn updated(&self, a: &[F::Elem], how: Update, b: &[F::Elem]) -> Poly<F::Elem> {
        let mut result = a.to_vec();
        result.resize(a.len().max(b.len()), self.field.zero());
        self.update(&mut result, how, b);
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
