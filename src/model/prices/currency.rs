//! Currencies: their codes, their minor units, and the signs that people write beside a price.
//!
//! Minor units come from ISO 4217 and never from the browser, so that the page and the command
//! round alike and give the same totals. The lists are those published on 1 January 2026.

use crate::messages::{Locale, nudge_for_rounding};

/// The currencies of ISO 4217, by the decimals of their minor unit.
const CODES: [(usize, &str); 4] = [
    (
        0,
        "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
    ),
    (
        2,
        "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BMD BND BOB BOV BRL BSD BTN BWP BYN BZD \
         CAD CDF CHE CHF CHW CNY COP COU CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP \
         GEL GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK \
         LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO \
         NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS \
         SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VES WST \
         XAD XCD XCG YER ZAR ZMW ZWG",
    ),
    (3, "BHD IQD JOD KWD LYD OMR TND"),
    (4, "CLF UYW"),
];

/// For no currency, and for a code that is withdrawn, or newer than these lists.
const USUAL_DECIMALS: usize = 2;

/// Signs that are written in letters. Those that could be a unit or a multiplier (`K`, `m`, `ft`)
/// are left out.
const SIGNS_IN_LETTERS: [&str; 29] = [
    "Bs", "Bs.", "CFA", "F CFA", "FCFA", "Fr", "Fr.", "fr.", "Ft", "Gs.", "KSh", "Ksh", "Kč", "kr",
    "kr.", "lei", "Q", "R", "RM", "Rp", "Rs", "Rs.", "S/", "TL", "zł", "грн", "円", "元", "원",
];

/// A code of ISO 4217, or none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Currency(Option<[u8; 3]>);

impl Currency {
    /// `None` unless it is empty or three letters.
    pub fn parse(code: &str) -> Option<Self> {
        let letters = code.to_ascii_uppercase().as_bytes().try_into().ok();
        let letters =
            letters.filter(|letters: &[u8; 3]| letters.iter().all(u8::is_ascii_alphabetic));
        (code.is_empty() || letters.is_some()).then_some(Self(letters))
    }

    pub fn code(&self) -> &str {
        self.0
            .as_ref()
            .and_then(|letters| str::from_utf8(letters).ok())
            .unwrap_or_default()
    }

    /// The decimals of its minor unit: two for the euro, none for the yen, three for most dinars.
    pub fn decimals(self) -> usize {
        listed_decimals(self.code()).unwrap_or(USUAL_DECIMALS)
    }

    /// `€12.50`, or `12,50 €`.
    pub fn text(self, amount: f64, locale: &Locale) -> String {
        let code = self.code();
        let number = locale.number(amount, self.decimals());
        if let Some(formats) = &locale.translation.numbers
            && let Some(pattern) = formats.currencies.get(code)
        {
            return pattern.replace('#', &number);
        }

        let sign = match code {
            "" => return number,
            "EUR" => "€",
            "GBP" => "£",
            "USD" => "$",
            "JPY" => "¥",
            _ => code,
        };
        if locale.language.has_sign_last {
            format!("{number}\u{a0}{sign}")
        } else if sign == code {
            format!("{sign}\u{a0}{number}")
        } else {
            format!("{sign}{number}")
        }
    }

    /// Rounds to the minor unit, as [`text`](Self::text) shows it.
    pub fn rounded(self, amount: f64) -> f64 {
        let minor_units = f64::from(10_u32.pow(self.decimals() as u32));
        (nudge_for_rounding(amount) * minor_units).round() / minor_units
    }
}

fn listed_decimals(code: &str) -> Option<usize> {
    let is_among = |codes: &str| codes.split(' ').any(|listed| listed == code);
    CODES
        .iter()
        .find(|(_, codes)| is_among(codes))
        .map(|&(decimals, _)| decimals)
}

/// Takes the currency off a price such as `￥1200`, `R$ 12.50` or `CHF 45.–`. Anything else beside
/// the number stays, so that `4.50/m` and `5k` are refused rather than misread.
pub fn without_sign(price: &str) -> &str {
    let (Some(first_digit), Some(last_digit)) =
        (price.find(char::is_numeric), price.rfind(char::is_numeric))
    else {
        return price;
    };
    // The longest sign is taken, so that the point of `Rs.500` is not a decimal point.
    let start = (1..=first_digit.min(LONGEST_SIGN))
        .rev()
        .find(|&end| price.get(..end).is_some_and(is_sign))
        .unwrap_or(0);
    let end = (last_digit + 1..price.len())
        .filter(|start| price.len() - start <= LONGEST_SIGN)
        .find(|&start| price.get(start..).is_some_and(is_sign))
        .unwrap_or(price.len());
    let number = price[start..end].trim();

    // In German-speaking countries a dash stands for no cents.
    number
        .strip_suffix(['-', '–'])
        .and_then(|whole| whole.strip_suffix(['.', ',']))
        .unwrap_or(number)
}

/// In bytes, with the spaces around it.
const LONGEST_SIGN: usize = 64;

fn is_sign(text: &str) -> bool {
    // A region with a decimal comma stores `kr.` as `kr,`.
    let text = text
        .trim()
        .replace(',', ".")
        .replace(char::is_whitespace, " ");
    if SIGNS_IN_LETTERS.contains(&text.as_str()) || listed_decimals(&text).is_some() {
        return true;
    }
    // A symbol may come with the letters of its country: `R$`, `CN¥`, `$ US`.
    let country = text.trim_matches(|character| is_symbol(character) || character == ' ');
    text.contains(is_symbol)
        && country.len() <= 3
        && country.bytes().all(|letter| letter.is_ascii_uppercase())
        && !["K", "M"].contains(&country)
}

/// Unicode's currency symbols, but for the cent's: `50¢` is not a price of 50.
fn is_symbol(character: char) -> bool {
    "$£¤¥֏؋৳฿៛﷼﹩＄￡￥￦".contains(character) || ('\u{20a0}'..='\u{20cf}').contains(&character)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Cost, Entry};

    fn price(text: &str) -> Option<f64> {
        let cost = Entry::Text(text.to_owned()).price().ok()?;
        cost.map(Cost::price)
    }

    #[test]
    fn a_price_may_have_the_sign_or_code_of_any_currency() {
        let prices = [
            ("￥1200", 1200.0),
            ("￥１２００", 1200.0),
            ("1200円", 1200.0),
            ("₹1,25,000", 125_000.0),
            ("Rs.500", 500.0),
            ("$.50", 0.5),
            ("R$\u{a0}12.50", 12.5),
            ("12,50\u{a0}€", 12.5),
            ("12.50 $\u{a0}US", 12.5),
            ("CHF 45.–", 45.0),
            ("45,- €", 45.0),
            ("99 kr,", 99.0),
            ("99 zł", 99.0),
            ("S/ 80", 80.0),
            ("1.125 KWD", 1.125),
            ("5000 F\u{202f}CFA", 5000.0),
            (" $ 5 € ", 5.0),
        ];
        for (text, expected) in prices {
            assert_eq!(price(text), Some(expected), "{text}");
        }
    }

    #[test]
    fn what_changes_the_amount_is_no_sign() {
        let texts = [
            "$",
            "CHF",
            "50¢",
            "5k",
            "$5k",
            "5K€",
            "5 M$",
            "1万円",
            "4.50/m",
            "4.50 €/m",
            "12 ft",
            "12 PCS",
            "-$5",
            "$-5",
            "5 - 6 €",
            "$1,250",
        ];
        for text in texts {
            assert_eq!(price(text), None, "{text}");
        }
    }

    #[test]
    fn amounts_are_rounded_and_shown_to_the_minor_unit() {
        let cases = [
            ("XOF", 1235.0, "XOF\u{a0}1,235"),
            ("JPY", 1235.0, "¥1,235"),
            ("EUR", 1234.57, "€1,234.57"),
            ("KWD", 1234.568, "KWD\u{a0}1,234.568"),
            ("CLF", 1234.5679, "CLF\u{a0}1,234.5679"),
            ("DEM", 1234.57, "DEM\u{a0}1,234.57"),
            ("", 1234.57, "1,234.57"),
        ];
        let locale = Locale::english();
        for (code, rounded, text) in cases {
            let currency = Currency::parse(code).unwrap();
            assert_eq!(currency.rounded(1234.56789), rounded);
            assert_eq!(currency.text(1234.56789, &locale), text);
        }
    }
}
