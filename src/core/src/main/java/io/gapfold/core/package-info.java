// SPDX-License-Identifier: Apache-2.0
/**
 * Bits, integer codes and block codes, with no knowledge of Lucene. Internal: any release may
 * change these classes.
 *
 * <p>Streams fill each byte from its lowest bit, binary fields start with their lowest bit, and
 * unary is zeros closed by a one. Each value costs as many bits as in the textbook order, and a
 * decoder can find it with a shift, a mask or a count of trailing zeros.
 */
package io.gapfold.core;
