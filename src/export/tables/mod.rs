//! A plan as rows, once for CSV and XLSX. Lengths are numbers in the job's unit.

mod cell;
mod column;
pub mod csv;
mod rows;
mod table;
#[cfg(test)]
mod tests;
pub mod xlsx;
