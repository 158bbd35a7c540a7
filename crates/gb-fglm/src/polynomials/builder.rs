use monomial::Monomial;
use rustc_hash::FxHashMap;

use super::element::Element;
use crate::Domain;

/// Collects elements term by term.
pub(crate) struct Builder<'a, K: Domain> {
    field: &'a K,
    pub(super) support: Vec<Monomial>,
    indices: FxHashMap<Monomial, u32>,
    /// For each monomial, one more than its place in the current element, or 0.
    slots: Vec<u32>,
    current: Vec<(u32, K::Value)>,
    pub(super) elements: Vec<Element<K::Value>>,
}

impl<'a, K: Domain> Builder<'a, K> {
    pub(crate) fn new(field: &'a K) -> Self {
        Self {
            field,
            support: Vec::new(),
            indices: FxHashMap::default(),
            slots: Vec::new(),
            current: Vec::new(),
            elements: Vec::new(),
        }
    }

    pub(crate) fn intern(&mut self, monomial: Monomial) -> u32 {
        *self.indices.entry(monomial).or_insert_with_key(|monomial| {
            self.support.push(monomial.clone());
            self.slots.push(0);
            self.support.len() as u32 - 1
        })
    }

    #[inline]
    pub(crate) fn add(&mut self, index: u32, value: K::Value) {
        match self.slots[index as usize] as usize {
            0 => {
                self.current.push((index, value));
                self.slots[index as usize] = self.current.len() as u32;
            }
            slot => self.current[slot - 1].1 = self.field.plus(&self.current[slot - 1].1, &value),
        }
    }

    /// Stores the current element without its zeros, and starts the next.
    pub(crate) fn end_element(&mut self) {
        for &(index, _) in &self.current {
            self.slots[index as usize] = 0;
        }
        let terms = self.current.drain(..);
        let nonzero = terms.filter(|(_, value)| !self.field.vanishes(value));
        let element = nonzero.map(|(index, value)| (index as usize, value));
        self.elements.push(element.collect());
    }
}
