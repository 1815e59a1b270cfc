// SPDX-License-Identifier: Apache-2.0
/**
 * Writes and reads a segment's fields. This package and those below it are internal: any release
 * may change them. {@code docs/format.md} specifies the bytes.
 */
package io.gapfold.lucene;
