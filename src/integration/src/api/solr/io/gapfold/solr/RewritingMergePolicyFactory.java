// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import org.apache.lucene.index.MergePolicy;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.index.MergePolicyFactoryArgs;
import org.apache.solr.index.WrapperMergePolicyFactory;
import org.apache.solr.schema.IndexSchema;

public final class RewritingMergePolicyFactory extends WrapperMergePolicyFactory {
  public RewritingMergePolicyFactory(
      SolrResourceLoader resourceLoader, MergePolicyFactoryArgs args, IndexSchema schema) {
    super(resourceLoader, args, schema);
  }

  @Override
  protected MergePolicy getMergePolicyInstance(MergePolicy wrapped) {
    throw new AssertionError();
  }
}
