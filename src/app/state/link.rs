//! A job in the fragment of an address, which a browser never sends to a server: `#job=` and then
//! the job's JSON, compressed by zlib and written in base64url. `&plan=` and a plan may follow in
//! the same way. Links are saved work: every later release must open them.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::messages::message;
use crate::model::{InputError, JobFile, Plan, limits};

const START: &str = "#job=";
const PLAN: &str = "&plan=";
const COMPRESSION: u8 = 9;

pub fn is_link(fragment: &str) -> bool {
    fragment.starts_with(START)
}

pub fn fragment(job: &JobFile, plan: Option<&Plan>) -> String {
    let pack =
        |json: String| URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json.as_bytes(), COMPRESSION));
    let mut fragment = format!("{START}{}", pack(job.to_json()));
    if let Some(plan) = plan {
        fragment.push_str(PLAN);
        fragment.push_str(&pack(plan.to_json()));
    }
    fragment
}

/// Reads a link's job and its plan, if it has one. The plan has yet to be checked.
pub fn read(fragment: &str) -> Result<(JobFile, Option<Plan>), InputError> {
    // A link at the end of a sentence often takes the full stop along.
    let text = fragment
        .strip_prefix(START)
        .unwrap_or_default()
        .trim_end_matches(['.', ',', ')']);
    let (job, plan) = text
        .split_once(PLAN)
        .map_or((text, None), |(job, plan)| (job, Some(plan)));
    let job = JobFile::from_json(&unpack(job)?)?;
    let plan = match plan {
        Some(plan) => Some(Plan::from_json(unpack(plan)?)?),
        None => None,
    };
    Ok((job, plan))
}

fn unpack(text: &str) -> Result<Vec<u8>, InputError> {
    let damaged = || InputError::new("", message!("damaged-link"));
    let packed = URL_SAFE_NO_PAD.decode(text).map_err(|_| damaged())?;
    decompress_to_vec_zlib_with_limit(&packed, limits::FILE_BYTES as usize).map_err(|error| {
        match error.status {
            TINFLStatus::HasMoreOutput => InputError::new(
                "",
                message!("unpacks-too-large", limit = limits::FILE_BYTES / 1_000_000),
            ),
            _ => damaged(),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn job(fragment: &str) -> Result<JobFile, InputError> {
        read(fragment).map(|(job, _)| job)
    }

    fn house() -> JobFile {
        JobFile::from_json(include_bytes!("../../../www/examples/house.json")).unwrap()
    }

    #[test]
    fn a_link_gives_its_job_back_or_says_that_it_is_damaged() {
        let link = fragment(&house(), None);
        assert_eq!(job(&format!("{link}.")), Ok(house()));
        for end in START.len()..link.len() {
            assert_eq!(
                job(&link[..end]).unwrap_err().faults[0].cause.id,
                "damaged-link"
            );
        }
    }

    #[test]
    fn a_link_of_version_1_opens() {
        let opened = job("#job=eNo1i8EOQDAQBf_lnXshLvY3HMWhYUOjtrRLIuLfNULmNpO5cHBMLgioMBC7MAjNxAMMfNAEai_MToasvRO2MYekoZ_f4llGnUD13RmsNn7Dr0uDbbeiTk9QdXeZBzE8JYo").unwrap();
        assert_eq!(
            (
                opened.name.as_str(),
                opened.validate().unwrap().lots[0].pieces()
            ),
            ("Shed", 4)
        );
    }

    #[test]
    fn a_link_that_unpacks_past_the_limit_is_refused() {
        let packed = compress_to_vec_zlib(&vec![b' '; limits::FILE_BYTES as usize + 1], 1);
        let error = job(&format!("{START}{}", URL_SAFE_NO_PAD.encode(packed))).unwrap_err();
        assert_eq!(error.faults[0].cause.id, "unpacks-too-large");
    }
}
