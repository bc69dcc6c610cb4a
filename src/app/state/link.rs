//! A job in the fragment of an address, which a browser never sends to a server: `#job=` and then the job's JSON,
//! compressed by zlib and written in base64url. Links are saved work: every later release must open them.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::messages::message;
use crate::model::{InputError, JobFile, limits};

const START: &str = "#job=";
const COMPRESSION: u8 = 9;

pub fn is_link(fragment: &str) -> bool {
    fragment.starts_with(START)
}

pub fn fragment(job: &JobFile) -> String {
    format!("{START}{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(job.to_json().as_bytes(), COMPRESSION)))
}

pub fn job(fragment: &str) -> Result<JobFile, InputError> {
    let damaged = || InputError::new("", message!("damaged-link"));
    // A link at the end of a sentence often takes the full stop along.
    let text = fragment.strip_prefix(START).ok_or_else(damaged)?.trim_end_matches(['.', ',', ')', '=']);
    let packed = URL_SAFE_NO_PAD.decode(text).map_err(|_| damaged())?;
    match decompress_to_vec_zlib_with_limit(&packed, limits::FILE_BYTES as usize) {
        Ok(json) => JobFile::from_json(&json),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            JobFile::refuse_large_file(u64::MAX).map(|()| JobFile::default())
        }
        Err(_) => Err(damaged()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn house() -> JobFile {
        JobFile::from_json(include_bytes!("../../../www/examples/house.json")).unwrap()
    }

    #[test]
    fn a_link_gives_its_job_back_or_says_that_it_is_damaged() {
        let link = fragment(&house());
        assert_eq!(job(&format!("{link}.")), Ok(house()));
        for end in START.len()..link.len() {
            assert_eq!(job(&link[..end]).unwrap_err().faults[0].cause.id, "damaged-link");
        }
    }

    #[test]
    fn a_link_of_version_1_opens() {
        let opened = job("#job=eNo1i8EOQDAQBf_lnXshLvY3HMWhYUOjtrRLIuLfNULmNpO5cHBMLgioMBC7MAjNxAMMfNAEai_MToasvRO2MYekoZ_f4llGnUD13RmsNn7Dr0uDbbeiTk9QdXeZBzE8JYo").unwrap();
        assert_eq!((opened.name.as_str(), opened.validate().unwrap().lots[0].pieces()), ("Shed", 4));
    }

    #[test]
    fn a_link_that_unpacks_past_the_limit_is_refused() {
        let packed = compress_to_vec_zlib(&vec![b' '; limits::FILE_BYTES as usize + 1], 1);
        let error = job(&format!("{START}{}", URL_SAFE_NO_PAD.encode(packed))).unwrap_err();
        assert_eq!(error.faults[0].cause.id, "file-too-large");
    }
}
