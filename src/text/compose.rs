//! One spelling for each accented letter, in typed text and in files alike.

/// Unicode's composed form, NFC, so that `ï` is one symbol however it was typed.
pub fn compose(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    #[cfg(target_arch = "wasm32")]
    return js_sys::JsString::from(text).normalize("NFC").into();
    #[cfg(not(target_arch = "wasm32"))]
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}
