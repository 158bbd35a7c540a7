//! How each kind of input enters a [`Description`].

use dense_la::Mat;

use crate::{
    basis::Basis, description::Description, domain::Domain, matrices::Matrices, points::Points,
    polynomials::Polynomials, ring::Ring, system::System, task::Task,
};

impl Description {
    pub(crate) fn basis<K: Domain>(&mut self, basis: &Basis<K>) {
        self.polynomials(&basis.elements);
        self.order(&basis.order, basis.ring().variables(), basis.elements.rank);
    }

    pub(crate) fn system<K: Domain>(&mut self, system: &System<K>) {
        self.polynomials(&system.equations);
        if let Some(order) = system.order() {
            self.order(order, system.ring().variables(), system.equations.rank);
        }
    }

    pub(crate) fn whole_task<K: Domain>(&mut self, task: &Task<'_, K>) {
        let variables = task.ring().variables();
        match *task {
            Task::Convert { basis, target } => {
                self.task("convert");
                self.basis(basis);
                self.order(target, variables, basis.elements.rank);
            }
            Task::Border { basis } => {
                self.task("matrices");
                self.basis(basis);
            }
            Task::Relations {
                basis,
                elements,
                order,
            } => {
                self.task("relations");
                self.basis(basis);
                self.polynomials(elements);
                self.order(order, variables, elements.len());
            }
            Task::Syzygies { matrices, order } => {
                self.task("syzygies");
                self.matrices(matrices);
                self.order(
                    order,
                    variables,
                    matrices.vectors.as_ref().map_or(1, Mat::rows),
                );
            }
            Task::Points { points, order } => {
                self.task("points");
                self.points(points);
                self.order(order, variables, 1);
            }
        }
    }

    fn ring<K: Domain>(&mut self, ring: &Ring<K>) {
        self.field(ring.field());
        self.text(&ring.variables().join(","));
    }

    pub(crate) fn polynomials<K: Domain>(&mut self, list: &Polynomials<K>) {
        self.ring(&list.ring);
        self.support(&list.support, list.ring.variables().len(), list.rank);
        self.number(list.len());
        for element in &list.elements {
            self.indices(&element.indices);
            self.values(list.ring.field(), &element.values);
        }
    }

    fn matrices<K: Domain>(&mut self, input: &Matrices<K>) {
        self.ring(&input.ring);
        for matrix in input.matrices.iter().chain(&input.vectors) {
            self.dimension(matrix.cols() as f64);
            self.number(matrix.rows());
            for row in 0..matrix.rows() {
                self.values(input.ring.field(), matrix.row(row));
            }
        }
    }

    fn points<K: Domain>(&mut self, input: &Points<K>) {
        self.ring(&input.ring);
        let mut conditions = 0.0;
        for (point, multiplicity) in &input.points {
            conditions += f64::from(*multiplicity).powi(point.len() as i32);
            self.number(*multiplicity as usize);
            self.values(input.ring.field(), point);
        }
        self.dimension(conditions);
    }
}
