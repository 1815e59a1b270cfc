// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.inspect;

/**
 * Where one field's bytes go. File headers and footers belong to no field.
 *
 * @param dictionary terms, statistics, the index of blocks and the postings of terms that occur
 *     once
 * @param positions with offsets and payloads
 * @param skips with their impacts
 */
public record FieldBytes(
    long dictionary, long documents, long frequencies, long positions, long skips) {
  /** The sum of the parts. */
  public long total() {
    return dictionary + documents + frequencies + positions + skips;
  }
}
