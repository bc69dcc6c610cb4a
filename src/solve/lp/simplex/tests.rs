//! Compares the simplex with another implementation, cold and after each kind of change.

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::{Coefficient, Column, Simplex};
use crate::solve::base::Random;

const ROWS: usize = 9;
const FACTORS: [f32; 9] = [0.0, 0.0, 0.0, 0.0, 0.0, -1.0, 1.0, 2.0, 3.0];

fn add_random_columns(simplex: &mut Simplex<()>, random: &mut Random) {
    for _ in 0..15 {
        let coefficients = (0..ROWS)
            .map(|row| Coefficient::new(row, *random.pick(&FACTORS)))
            .filter(|coefficient| coefficient.factor() != 0.0)
            .collect();
        simplex.add(Column {
            cost: random.below(4) as f64,
            coefficients,
            payload: Some(()),
        });
    }
}

fn by_microlp(simplex: &Simplex<()>) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut terms = vec![Vec::new(); ROWS];
    for column in &simplex.columns {
        let variable = problem.add_var(column.cost, (0.0, f64::INFINITY));
        for coefficient in &column.coefficients {
            terms[coefficient.row()].push((variable, coefficient.factor()));
        }
    }
    for &row in &simplex.active_rows {
        problem.add_constraint(&terms[row][..], ComparisonOp::Ge, simplex.rhs[row]);
    }
    problem.solve().unwrap().solution().unwrap().objective()
}

#[track_caller]
fn assert_optimal(simplex: &mut Simplex<()>) {
    simplex.refresh();
    while simplex.dual_step() {}
    while simplex.primal_step() {}
    let expected = by_microlp(simplex);
    let primal = simplex.objective();
    let dual: f64 = (0..ROWS)
        .map(|row| simplex.dual_price(row) * simplex.rhs[row])
        .sum();
    assert!(
        (primal - expected).abs() < 1e-6,
        "{primal} is not {expected}"
    );
    assert!(
        (dual - expected).abs() < 1e-6,
        "the dual prices give {dual}, not {expected}"
    );
}

#[test]
fn it_agrees_with_microlp() {
    let mut random = Random::new(1, 0);
    for _ in 0..300 {
        let mut simplex = Simplex::new(ROWS, (0..ROWS).collect());
        for row in 0..ROWS {
            simplex.add(Column::artificial(row, 50.0));
            simplex.set_rhs(row, random.below(8) as f64 - 1.0);
        }
        add_random_columns(&mut simplex, &mut random);
        assert_optimal(&mut simplex);

        add_random_columns(&mut simplex, &mut random);
        assert_optimal(&mut simplex);

        simplex.rhs[random.below(ROWS)] += 3.0;
        assert_optimal(&mut simplex);

        let retired = random.below(ROWS);
        simplex.set_rhs(retired, 0.0);
        simplex.ban(|column| {
            let is_in_row = column
                .coefficients
                .iter()
                .any(|entry| entry.row() == retired);
            is_in_row && !column.is_surplus_of(retired)
        });
        assert_optimal(&mut simplex);
        simplex.retire_rows(|row| row == retired);
        assert_eq!(simplex.size(), ROWS - 1);
        assert_optimal(&mut simplex);
    }
}
