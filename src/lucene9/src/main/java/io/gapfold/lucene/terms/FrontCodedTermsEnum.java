// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

/** The terms enum for Lucene 9, which seeks in one step. */
final class FrontCodedTermsEnum extends SeekingTermsEnum {
  FrontCodedTermsEnum(FrontCodedDictionary dictionary) {
    super(dictionary);
  }
}
