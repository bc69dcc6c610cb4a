//! The simplex against another implementation, cold and after each kind of change.

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::{Column, Simplex};
use crate::solve::random::Random;

const ROWS: usize = 9;

fn random_column(meaning: usize, random: &mut Random) -> Column<usize> {
    let entries = (0..ROWS as u32).map(|row| {
        (
            row,
            *random.pick(&[0.0, 0.0, 0.0, 0.0, 0.0, -1.0, 1.0, 2.0, 3.0]),
        )
    });
    let entries = entries.filter(|&(_, factor)| factor != 0.0).collect();
    Column {
        cost: random.below(4) as f64,
        entries,
        meaning: Some(meaning),
    }
}

fn by_microlp(simplex: &Simplex<usize>) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut rows = vec![Vec::new(); ROWS];
    for column in &simplex.columns {
        let variable = problem.add_var(column.cost, (0.0, f64::INFINITY));
        column
            .entries
            .iter()
            .for_each(|&(row, factor)| rows[row as usize].push((variable, f64::from(factor))));
    }
    simplex.rows.iter().for_each(|&row| {
        problem.add_constraint(&rows[row][..], ComparisonOp::Ge, simplex.targets[row])
    });
    problem.solve().unwrap().solution().unwrap().objective()
}

#[track_caller]
fn assert_optimal(simplex: &mut Simplex<usize>) {
    simplex.refresh();
    while simplex.dual_step() {}
    while simplex.primal_step() {}
    let expected = by_microlp(simplex);
    let by_duals: f64 = (0..ROWS)
        .map(|row| simplex.dual(row) * simplex.targets[row])
        .sum();
    assert!(
        (simplex.objective() - expected).abs() < 1e-6,
        "{} is not {expected}",
        simplex.objective()
    );
    assert!(
        (by_duals - expected).abs() < 1e-6,
        "the duals give {by_duals}, not {expected}"
    );
}

#[test]
fn it_agrees_with_microlp() {
    let mut random = Random::new(1, 0);
    for _ in 0..300 {
        let mut simplex = Simplex::new(ROWS, (0..ROWS).collect());
        for row in 0..ROWS {
            simplex.add(Column {
                cost: 50.0,
                entries: vec![(row as u32, 1.0)],
                meaning: None,
            });
            simplex.targets[row] = random.below(8) as f64 - 1.0;
        }
        (0..15).for_each(|meaning| simplex.add(random_column(meaning, &mut random)));
        assert_optimal(&mut simplex);

        (15..30).for_each(|meaning| simplex.add(random_column(meaning, &mut random)));
        assert_optimal(&mut simplex);

        simplex.targets[random.below(ROWS)] += 3.0;
        assert_optimal(&mut simplex);

        let retired = random.below(ROWS);
        simplex.targets[retired] = 0.0;
        simplex.ban(|column| {
            column.entries.iter().any(|&(row, factor)| {
                row as usize == retired && (column.meaning.is_some() || factor > 0.0)
            })
        });
        assert_optimal(&mut simplex);
        simplex.retire(|row| row == retired);
        assert_eq!(simplex.size(), ROWS - 1);
        assert_optimal(&mut simplex);
    }
}
