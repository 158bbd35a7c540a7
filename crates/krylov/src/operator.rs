//! The matrix of one variable, in whatever structure it has.

use std::sync::{Arc, OnceLock};

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Packed, Update};
use poly_la::{Modulus, Poly, PolyRing};

/// A row of a multiplication matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Row<T> {
    /// The unit vector with its 1 in this column.
    Unit(usize),
    /// These entries, and then zeros.
    Dense(Arc<[T]>),
}

/// A square matrix that multiplies row vectors on the right, and keeps its structure.
#[derive(Debug)]
pub struct Operator<F: Kernel> {
    field: F,
    size: usize,
    kind: Kind<F>,
}

#[derive(Debug)]
enum Kind<F: Kernel> {
    /// The dense rows are packed in bands at the first product, once for a few vectors and once for many.
    Rows {
        rows: Vec<Row<F::Elem>>,
        for_few: OnceLock<Vec<Band<F>>>,
        for_many: OnceLock<Vec<Band<F>>>,
    },
    /// A diagonal, plus ones at the listed (row, column) places.
    Diagonal {
        entries: Vec<F::Elem>,
        ones: Vec<(usize, usize)>,
    },
    Repeated(Box<Operator<F>>),
    Modular {
        ring: PolyRing<F>,
        factor: Poly<F::Elem>,
        modulus: Arc<Modulus<F::Elem>>,
    },
}

type DiagonalParts<'a, T> = (&'a [T], &'a [(usize, usize)]);

/// Some dense rows, cut to the longest of them.
#[derive(Debug)]
struct Band<F: Kernel> {
    rows: Vec<usize>,
    packed: Packed<F>,
}

/// Neighbouring rows have similar lengths, so bands of this many skip most trailing zeros.
const BAND_ROWS: usize = 256;
/// The number of vectors that the second packing is made for. It serves from half as many.
const MANY_VECTORS: usize = 48;
/// A modular product costs about as much as this many dense rows.
const MODULAR_ROWS: usize = 1000;

impl<F: Kernel> Operator<F> {
    /// The matrix with these rows.
    ///
    /// # Panics
    /// If a row reaches past the last column.
    pub fn from_rows(field: &F, rows: Vec<Row<F::Elem>>) -> Self {
        let fits = |row: &Row<_>| match row {
            Row::Unit(column) => *column < rows.len(),
            Row::Dense(entries) => entries.len() <= rows.len(),
        };
        assert!(rows.iter().all(fits), "the matrix is not square");
        Self {
            field: field.clone(),
            size: rows.len(),
            kind: Kind::Rows {
                rows,
                for_few: OnceLock::new(),
                for_many: OnceLock::new(),
            },
        }
    }

    /// A square matrix, whose unit rows are found and skipped in products.
    ///
    /// # Panics
    /// If it is not square.
    pub fn dense(field: &F, matrix: MatRef<'_, F::Elem>) -> Self {
        assert_eq!(matrix.rows(), matrix.cols(), "the matrix is not square");
        let row =
            |entries: &[F::Elem]| match entries.iter().rposition(|&entry| !field.is_zero(entry)) {
                Some(j)
                    if entries[j] == field.one()
                        && entries[..j].iter().all(|&entry| field.is_zero(entry)) =>
                {
                    Row::Unit(j)
                }
                last => Row::Dense(entries[..last.map_or(0, |j| j + 1)].into()),
            };
        Self::from_rows(field, matrix.iter_rows().map(row).collect())
    }

    /// A diagonal matrix.
    pub fn diagonal(field: &F, entries: Vec<F::Elem>) -> Self {
        Self::diagonal_with_ones(field, entries, Vec::new())
    }

    /// A diagonal matrix plus a 1 at each listed (row, column), as in a Jordan form.
    #[doc(hidden)]
    pub fn diagonal_with_ones(field: &F, entries: Vec<F::Elem>, ones: Vec<(usize, usize)>) -> Self {
        assert!(
            ones.iter().all(|&(i, j)| i.max(j) < entries.len()),
            "a place is outside the matrix"
        );
        Self {
            field: field.clone(),
            size: entries.len(),
            kind: Kind::Diagonal { entries, ones },
        }
    }

    /// The product by `factor` in K\[y\]/`modulus`, on the basis 1, y, y², ….
    #[doc(hidden)]
    pub fn modular(
        ring: &PolyRing<F>,
        factor: Poly<F::Elem>,
        modulus: Arc<Modulus<F::Elem>>,
    ) -> Self {
        Self {
            field: ring.field().clone(),
            size: modulus.degree(),
            kind: Kind::Modular {
                ring: ring.clone(),
                factor,
                modulus,
            },
        }
    }

    /// The block-diagonal matrix with this many copies of this one.
    #[doc(hidden)]
    #[must_use]
    pub fn repeated(self, copies: usize) -> Self {
        Self {
            field: self.field.clone(),
            size: self.size * copies,
            kind: Kind::Repeated(Box::new(self)),
        }
    }

    /// The number of rows and of columns.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The cost of a product by one vector, in multiples of the size: for a matrix stored by rows, how many are dense.
    pub fn dense_rows(&self) -> usize {
        match &self.kind {
            Kind::Rows { rows, .. } => rows
                .iter()
                .filter(|row| matches!(row, Row::Dense(_)))
                .count(),
            Kind::Diagonal { .. } => 1,
            Kind::Repeated(block) => block.dense_rows(),
            Kind::Modular { .. } => self.size.min(MODULAR_ROWS),
        }
    }

    pub(crate) fn rows(&self) -> Option<&[Row<F::Elem>]> {
        if let Kind::Rows { rows, .. } = &self.kind {
            Some(rows)
        } else {
            None
        }
    }

    /// The diagonal and the places of the other ones, if the matrix is stored that way.
    pub(crate) fn diagonal_parts(&self) -> Option<DiagonalParts<'_, F::Elem>> {
        match &self.kind {
            Kind::Diagonal { entries, ones } => Some((entries, ones)),
            _ => None,
        }
    }

    /// `vectors` times this matrix.
    ///
    /// # Panics
    /// If the vectors have another length than the size.
    pub fn apply(&self, vectors: MatRef<'_, F::Elem>, ctx: &Context) -> Mat<F::Elem> {
        assert_eq!(
            vectors.cols(),
            self.size,
            "the vectors have the wrong length"
        );
        let field = &self.field;
        let mut images = Mat::zeros(field, vectors.rows(), self.size);
        let pairs = images.view_mut().into_rows().zip(vectors.iter_rows());
        match &self.kind {
            Kind::Rows {
                rows,
                for_few,
                for_many,
            } => {
                for (image, vector) in pairs {
                    for (row, &entry) in rows.iter().zip(vector) {
                        if let Row::Unit(j) = *row {
                            image[j] = field.add(image[j], entry);
                        }
                    }
                }
                let bands = if vectors.rows() >= MANY_VECTORS / 2 {
                    self.packed_once(for_many, rows, MANY_VECTORS, ctx)
                } else {
                    self.packed_once(for_few, rows, 1, ctx)
                };
                self.add_dense_part(images.view_mut(), vectors, bands, ctx);
            }
            Kind::Diagonal { entries, ones } => {
                for (image, vector) in pairs {
                    image
                        .iter_mut()
                        .zip(vector.iter().zip(entries))
                        .for_each(|(out, (&v, &d))| *out = field.mul(v, d));
                    ones.iter()
                        .for_each(|&(i, j)| image[j] = field.add(image[j], vector[i]));
                }
            }
            Kind::Repeated(block) => {
                for (image, vector) in pairs.filter(|_| self.size > 0) {
                    let parts = MatRef::from_slice(self.size / block.size, block.size, vector);
                    image.copy_from_slice(block.apply(parts, ctx).as_slice());
                }
            }
            Kind::Modular {
                ring,
                factor,
                modulus,
            } => {
                for (image, vector) in pairs {
                    let product = ring.mul_mod(&ring.poly(vector.to_vec()), factor, modulus);
                    image[..product.len()].copy_from_slice(&product);
                }
            }
        }
        images
    }

    /// All the entries.
    pub fn to_dense(&self, ctx: &Context) -> Mat<F::Elem> {
        let Some(rows) = self.rows() else {
            return self.apply(Mat::identity(&self.field, self.size).view(), ctx);
        };
        let mut matrix = Mat::zeros(&self.field, self.size, self.size);
        for (out, row) in matrix.view_mut().into_rows().zip(rows) {
            match row {
                Row::Unit(j) => out[*j] = self.field.one(),
                Row::Dense(entries) => out[..entries.len()].copy_from_slice(entries),
            }
        }
        matrix
    }

    /// The square, by a dense product; repeated blocks stay blocks.
    pub(crate) fn square(&self, ctx: &Context) -> Result<Self, dense_la::Error> {
        if let Kind::Repeated(block) = &self.kind {
            return Ok(block.square(ctx)?.repeated(self.size / block.size.max(1)));
        }
        ctx.check_memory(6.0 * (self.size as f64).powi(2) * size_of::<F::Elem>() as f64)?;
        let matrix = self.to_dense(ctx);
        Ok(Self::dense(
            &self.field,
            dense_la::product(&self.field, matrix.view(), matrix.view(), ctx).view(),
        ))
    }

    /// Packing runs in parallel, and a thread that waits for its parts may meanwhile take up another product by this
    /// matrix. Inside `get_or_init` that would wait for itself. So callers that race each pack, and one result is kept.
    fn packed_once<'a>(
        &self,
        cell: &'a OnceLock<Vec<Band<F>>>,
        rows: &[Row<F::Elem>],
        height: usize,
        ctx: &Context,
    ) -> &'a [Band<F>] {
        if let Some(bands) = cell.get() {
            return bands;
        }
        let bands = self.pack(rows, height, ctx);
        cell.get_or_init(|| bands)
    }

    fn pack(&self, rows: &[Row<F::Elem>], height: usize, ctx: &Context) -> Vec<Band<F>> {
        let dense = rows.iter().enumerate().filter_map(|(i, row)| match row {
            Row::Dense(entries) if !entries.is_empty() => Some((i, &entries[..])),
            _ => None,
        });
        let band = |band: &[(usize, &[F::Elem])]| {
            let width = band
                .iter()
                .map(|(_, entries)| entries.len())
                .max()
                .unwrap_or(0);
            let mut block = Mat::zeros(&self.field, band.len(), width);
            for (out, (_, entries)) in block.view_mut().into_rows().zip(band) {
                out[..entries.len()].copy_from_slice(entries);
            }
            Band {
                rows: band.iter().map(|&(i, _)| i).collect(),
                packed: Packed::new(&self.field, block.view(), height, ctx),
            }
        };
        dense
            .collect::<Vec<_>>()
            .chunks(BAND_ROWS)
            .map(band)
            .collect()
    }

    fn add_dense_part(
        &self,
        mut images: MatMut<'_, F::Elem>,
        vectors: MatRef<'_, F::Elem>,
        bands: &[Band<F>],
        ctx: &Context,
    ) {
        for Band { rows, packed } in bands {
            let coefficients = vectors.select_cols(rows.iter().copied());
            if coefficients
                .as_slice()
                .iter()
                .any(|&c| !self.field.is_zero(c))
            {
                packed.product_into(
                    images.block_mut(.., ..packed.cols()),
                    Update::Add,
                    coefficients.view(),
                    ctx,
                );
            }
        }
    }
}
