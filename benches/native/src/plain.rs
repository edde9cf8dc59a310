//! Two of the papers' algorithms on bare slices, with no probe, to show what the silent one costs.

use std::cmp::Ordering;

pub fn duval(text: &[u8]) -> Vec<u32> {
    let (mut boundaries, mut k) = (vec![0], 0);
    while k < text.len() {
        let (mut i, mut j) = (k, k + 1);
        while j < text.len() {
            match text[j].cmp(&text[i]) {
                Ordering::Greater => i = k,
                Ordering::Equal => i += 1,
                Ordering::Less => break,
            }
            j += 1;
        }
        while k <= i {
            k += j - i;
            boundaries.push(k as u32);
        }
    }
    boundaries
}

pub fn direct(text: &[u8]) -> Vec<u32> {
    const NONE: u32 = u32::MAX;
    let len = text.len();
    let (mut nss, mut nss_lce) = (vec![NONE; len], vec![0u32; len]);
    let (mut pss, mut pss_lce) = (vec![NONE; len + 1], vec![0u32; len + 1]);
    let (mut reach, mut shift) = (0, 0);
    macro_rules! lce {
        ($left:expr, $right:expr, $known:expr) => {
            'lce: {
                let (left, right, mut lce) = ($left, $right, $known);
                if right + lce < reach {
                    let is_next = nss[left - shift] as usize == right - shift;
                    lce = if is_next { nss_lce[left - shift] } else { pss_lce[right - shift] } as usize;
                    if right + lce < reach {
                        break 'lce lce;
                    }
                    lce = reach - right;
                }
                while text.get(left + lce) == text.get(right + lce) {
                    lce += 1;
                }
                (reach, shift) = (right + lce, right - left);
                lce
            }
        };
    }
    for right in 1..=len {
        let mut left = right - 1;
        let mut lce = lce!(left, right, 0);
        while text.get(left + lce) > text.get(right + lce) {
            (nss[left], nss_lce[left]) = (right as u32, lce as u32);
            let shared = pss_lce[left] as usize;
            left = pss[left] as usize;
            if left == NONE as usize {
                lce = 0;
                break;
            }
            lce = if lce == shared { lce!(left, right, lce) } else { lce.min(shared) };
        }
        (pss[right], pss_lce[right]) = (left as u32, lce as u32);
    }
    nss.iter_mut().zip(0..).for_each(|(next, position)| *next -= position);
    nss
}
