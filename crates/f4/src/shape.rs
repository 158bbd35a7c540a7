use monomial::Monomial;

/// The monomials of a list of polynomials, or of vectors of polynomials, without their coefficients.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    rank: usize,
    support: Vec<Monomial>,
    elements: Vec<Vec<u32>>,
}

impl Shape {
    /// The elements whose monomials have these indices in `support`, in a free module of this rank: 1 for polynomials.
    /// The monomials of one element must differ, and may come in any order.
    ///
    /// # Panics
    /// If an index lies outside the support, or a position outside the module.
    pub fn new(rank: usize, support: Vec<Monomial>, elements: Vec<Vec<u32>>) -> Self {
        assert!(
            support.iter().all(|monomial| monomial.position() < rank),
            "a position lies outside the module"
        );
        assert!(
            elements
                .iter()
                .flatten()
                .all(|&index| (index as usize) < support.len()),
            "an index lies outside the support"
        );
        Self {
            rank,
            support,
            elements,
        }
    }

    /// The rank of the free module.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The monomials that the elements share.
    pub fn support(&self) -> &[Monomial] {
        &self.support
    }

    /// For each element, the indices of its monomials in the support.
    pub fn elements(&self) -> &[Vec<u32>] {
        &self.elements
    }

    /// The monomials of one element.
    ///
    /// # Panics
    /// If there is no such element.
    pub fn monomials(&self, element: usize) -> impl ExactSizeIterator<Item = &Monomial> {
        self.elements[element]
            .iter()
            .map(|&index| &self.support[index as usize])
    }

    /// The support and the elements.
    pub fn into_parts(self) -> (Vec<Monomial>, Vec<Vec<u32>>) {
        (self.support, self.elements)
    }

    pub(crate) fn assert_matches<T>(&self, coefficients: &[Vec<T>]) {
        assert!(
            self.elements
                .iter()
                .map(Vec::len)
                .eq(coefficients.iter().map(Vec::len)),
            "the coefficients do not match the shape"
        );
    }
}
