use monomial::Monomial;
use rustc_hash::FxHashMap;

/// The monomials of a list of polynomials, or of vectors of polynomials, without their coefficients.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    rank: usize,
    support: Vec<Monomial>,
    elements: Vec<Vec<u32>>,
}

impl Shape {
    /// The elements whose monomials have these indices in `support`, in a free module of this rank: 1 for polynomials.
    /// The monomials of one element may come in any order.
    ///
    /// # Panics
    /// If an index lies outside the support, a position lies outside the module, or an element has a monomial twice.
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
        assert!(
            are_distinct(&support, &elements),
            "an element has a monomial twice"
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

/// Whether the monomials within each element differ. The support itself may repeat one.
fn are_distinct(support: &[Monomial], elements: &[Vec<u32>]) -> bool {
    let mut first_indices = FxHashMap::default();
    let first_index = |(index, monomial)| *first_indices.entry(monomial).or_insert(index);
    let canonical: Vec<usize> = support.iter().enumerate().map(first_index).collect();

    let mut last_user = vec![usize::MAX; support.len()];
    elements.iter().enumerate().all(|(element, indices)| {
        indices.iter().all(|&index| {
            let user = &mut last_user[canonical[index as usize]];
            std::mem::replace(user, element) != element
        })
    })
}

#[test]
fn a_monomial_may_recur_only_in_another_element() {
    let support = [[1], [2], [1]].map(|exponents| Monomial::new(&exponents));
    assert!(are_distinct(&support, &[vec![0, 1], vec![1, 2], vec![]]));
    assert!(!are_distinct(&support, &[vec![0], vec![1, 0, 1]]));
    assert!(!are_distinct(&support, &[vec![0, 2]]));
}
