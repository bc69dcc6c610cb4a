//! Lets a user of the library look up the parts that a plan refers to by index.

use super::{Extent, Job, Piece, Region};

/// A part row of a job, as [`Job::part`] returns it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PartInfo<'job> {
    /// The part's name, which may be empty.
    pub name: &'job str,
    /// What identifies its pieces, such as the customer's order or the cabinet. It may be empty.
    pub reference: &'job str,
    /// A remark that follows its pieces to labels and files. It may be empty.
    pub note: &'job str,
    /// The size that is sawn, in the job's unit and before any turning. If the lot subtracts
    /// banding, this is less than the size that was written.
    pub size: Extent,
    /// The number of pieces that are ordered.
    pub quantity: u64,
}

impl Job {
    /// Looks up a part by the index of its lot and of its row. A plan gives the row in
    /// [`Piece::part`] and in [`Unplaced::part`](crate::Unplaced::part).
    ///
    /// Returns `None` if the job has no such row, or if the row is switched off.
    ///
    /// ```
    /// let job = kerfwise::Job::from_json(
    ///     r#"{"unit": "mm", "lots": [{"kind": "linear", "stock": [{"length": 3000}],
    ///         "parts": [{"name": "Rail", "length": "1.2 m", "quantity": 2}]}]}"#,
    /// )?;
    /// let plan = kerfwise::solve(&job, &Default::default())?;
    /// let piece = &plan.lots[0].patterns[0].pieces[1];
    ///
    /// let part = job.part(0, piece.part).unwrap();
    /// assert_eq!(part.name, "Rail");
    /// assert_eq!(part.size.length, 1200.0);
    ///
    /// let region = job.region_of(0, piece).unwrap();
    /// assert_eq!((region.x, region.length), (1200.0, 1200.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn part(&self, lot: usize, row: usize) -> Option<PartInfo<'_>> {
        let lot = self.lots.get(lot)?;
        let part = lot.parts.get(row).filter(|part| part.is_enabled())?;
        Some(PartInfo {
            name: &part.name,
            reference: &part.reference,
            note: &part.note,
            size: Extent::new(part.size, lot.kind, self.unit),
            quantity: part.quantity,
        })
    }

    /// Returns the region that a piece covers on its bar or sheet, in the job's unit. If the piece
    /// is turned, the region's length is the part's width.
    ///
    /// `lot` is the index of the lot whose plan has the piece. Returns `None` where
    /// [`part`](Self::part) does, which also has an example.
    pub fn region_of(&self, lot: usize, piece: &Piece) -> Option<Region> {
        let lot = self.lots.get(lot)?;
        let part = lot.parts.get(piece.part).filter(|part| part.is_enabled())?;
        let rectangle = piece.rectangle(part.size, self.unit);
        Some(Region::new(rectangle, lot.kind, self.unit))
    }
}
