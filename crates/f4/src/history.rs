//! The results of finished matrices, saved so that a killed run can skip them.
//!
//! A matrix has one reduced echelon form, so a resumed run selects the same pairs and numbers the same families. Each
//! record is therefore of use whichever others are missing.

use dense_la::checkpoint::{Journal, Reader, Writer};
use monomial::Monomial;
use rustc_hash::FxHashMap;

use crate::{
    algebra::Algebra,
    families::Member,
    table::{Id, Table},
};

/// A reduced row that has become a member of a family.
#[derive(Clone, Copy)]
pub(crate) struct NewRow {
    /// `None` for a remainder.
    pub(crate) lead: Option<Id>,
    pub(crate) tail: Member,
}

/// What one matrix adds.
pub(crate) struct Yield {
    /// The monomials of each new family.
    pub(crate) supports: Vec<Vec<Id>>,
    pub(crate) rows: Vec<NewRow>,
}

pub(crate) struct History {
    journal: Journal,
    /// By the number of the matrix.
    saved: FxHashMap<u64, Vec<u8>>,
}

impl History {
    pub(crate) fn open(journal: Journal) -> Self {
        let records = journal.load(|reader| Some((reader.word()?, reader.bytes()?.to_vec())));
        Self {
            journal,
            saved: records.into_iter().collect(),
        }
    }

    /// Saves the result of matrix `number`, whose families are the last in `algebra`.
    pub(crate) fn save(&self, number: u64, result: &Yield, table: &Table, algebra: &dyn Algebra) {
        self.journal.add(|record| {
            let mut writer = Writer::new();
            writer.size(result.supports.len());
            result
                .supports
                .iter()
                .for_each(|support| write_monomials(support, table, &mut writer));
            writer.size(result.rows.len());
            for NewRow { lead, tail } in &result.rows {
                write_monomials(lead.as_slice(), table, &mut writer);
                writer.words(&[tail.family, tail.row, tail.length].map(u64::from));
            }
            algebra.save_families(result.supports.len(), &mut writer);

            record.word(number);
            record.bytes(&writer.into_bytes());
        });
    }

    /// The result of matrix `number`, if it was saved. Its families are then added to `algebra`.
    pub(crate) fn recall(
        &mut self,
        number: u64,
        table: &mut Table,
        algebra: &mut dyn Algebra,
    ) -> Option<Yield> {
        let bytes = self.saved.remove(&number)?;
        let reader = &mut Reader::new(&bytes);
        let supports = (0..reader.size()?).map(|_| read_monomials(table, reader));
        let supports: Vec<_> = supports.collect::<Option<_>>()?;
        let rows = (0..reader.size()?).map(|_| {
            let lead = read_monomials(table, reader)?.pop();
            let [family, row, length] = <[u64; 3]>::try_from(reader.words()?)
                .ok()?
                .map(|word| word as u32);
            Some(NewRow {
                lead,
                tail: Member {
                    family,
                    row,
                    length,
                },
            })
        });
        let rows = rows.collect::<Option<_>>()?;
        algebra.load_families(supports.len(), reader)?;
        Some(Yield { supports, rows })
    }
}

/// Each as its position, its power of the homogenising variable, and its other variables with their exponents.
fn write_monomials(monomials: &[Id], table: &Table, writer: &mut Writer) {
    writer.size(monomials.len());
    for &id in monomials {
        let monomial = table.monomial(id);
        let powers = monomial
            .powers()
            .flat_map(|(variable, exponent)| [variable, exponent as usize]);
        writer.size(monomial.position());
        writer.word(table.padding(id));
        writer.sizes(&powers.collect::<Vec<_>>());
    }
}

fn read_monomials(table: &mut Table, reader: &mut Reader<'_>) -> Option<Vec<Id>> {
    let count = reader.size()?;
    let read = |_| {
        let mut monomial = Monomial::unit(reader.size()?);
        let padding = reader.word()?;
        for &[variable, exponent] in reader.sizes()?.as_chunks().0 {
            monomial = monomial.with_exponent(variable, exponent as u32);
        }
        table.intern(&monomial, padding).ok()
    };
    (0..count).map(read).collect()
}
