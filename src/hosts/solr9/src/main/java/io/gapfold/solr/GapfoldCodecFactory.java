// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import io.gapfold.FormatChooser;
import io.gapfold.Gapfold;
import io.gapfold.GapfoldPostingsFormat;
import java.util.List;
import java.util.TreeSet;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CodecFactory;
import org.apache.solr.core.SchemaCodecFactory;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Solr's {@link SchemaCodecFactory}, with Gapfold for every field whose postings format the schema
 * leaves open, and for stored fields if asked.
 *
 * <pre>{@code
 * <codecFactory class="io.gapfold.solr.GapfoldCodecFactory">
 *   <str name="postingsFormat">Gapfold</str>
 *   <str name="storedFieldsFormat">Gapfold</str>
 * </codecFactory>
 * }</pre>
 *
 * <p>Every setting is optional. {@code postingsFormat} is one of {@link Gapfold#formatNames()}, or
 * {@code default} to leave every choice to the schema. {@code storedFieldsFormat} is one of {@link
 * Gapfold#codecNames()}, or {@code default}, as when it is left out, for Lucene's format in the
 * {@code compressionMode} given.
 */
public final class GapfoldCodecFactory extends CodecFactory implements SolrCoreAware {
  private static final String POSTINGS_FORMAT = "postingsFormat";
  private static final String STORED_FIELDS_FORMAT = "storedFieldsFormat";
  private static final String DEFAULT_FORMAT = "default";
  private static final List<String> SETTINGS =
      List.of(POSTINGS_FORMAT, STORED_FIELDS_FORMAT, SchemaCodecFactory.COMPRESSION_MODE);

  private final SchemaCodecFactory schemaFactory = new SchemaCodecFactory();
  private String postingsName = GapfoldPostingsFormat.NAME;
  private String storedFieldsName = DEFAULT_FORMAT;
  private volatile @Nullable Codec codec;

  /** Creates the factory. Solr calls this. */
  public GapfoldCodecFactory() {}

  @Override
  public void init(NamedList<?> args) {
    SupportedSolr.check();
    for (int i = 0; i < args.size(); i++) {
      String setting = args.getName(i);
      if (setting == null || !SETTINGS.contains(setting)) {
        throw refusal(
            "Unknown setting \"" + setting + "\" of GapfoldCodecFactory; it takes " + SETTINGS);
      }
      if (args.getAll(setting).size() > 1) {
        throw refusal("The setting \"" + setting + "\" of GapfoldCodecFactory is given twice");
      }
    }
    postingsName = read(args, POSTINGS_FORMAT, postingsName, Gapfold.formatNames());
    storedFieldsName = read(args, STORED_FIELDS_FORMAT, storedFieldsName, Gapfold.codecNames());
    schemaFactory.init(args);
  }

  @Override
  public void inform(SolrCore core) {
    JarLocation.check(core);
    checkFormatNames(core.getLatestSchema());
    schemaFactory.inform(core);
    Codec base = schemaFactory.getCodec();
    if (!storedFieldsName.equals(DEFAULT_FORMAT)) {
      codec = Gapfold.wholeIndexCodec(base, storedFieldsName, chooser(core));
    } else if (!postingsName.equals(DEFAULT_FORMAT)) {
      codec = Gapfold.codec(base, chooser(core));
    } else {
      codec = base;
    }
  }

  @Override
  public Codec getCodec() {
    Codec informed = codec;
    if (informed == null) {
      throw new IllegalStateException("inform(SolrCore) must be called first");
    }
    return informed;
  }

  private static String read(
      NamedList<?> args, String setting, String ifAbsent, List<String> formatNames) {
    Object value = args.get(setting);
    String name = value == null ? ifAbsent : value.toString().strip();
    if (!name.equals(DEFAULT_FORMAT) && !formatNames.contains(name)) {
      throw refusal(
          "Unknown "
              + setting
              + " \""
              + name
              + "\" in <codecFactory>; the valid names are "
              + String.join(", ", formatNames)
              + " and "
              + DEFAULT_FORMAT);
    }
    return name;
  }

  private FormatChooser chooser(SolrCore core) {
    if (postingsName.equals(DEFAULT_FORMAT)) {
      return (field, current) -> current;
    }
    PostingsFormat format = Gapfold.postingsFormat(postingsName);
    return (field, current) -> namesFormat(core.getLatestSchema(), field) ? current : format;
  }

  private static boolean namesFormat(IndexSchema schema, String fieldName) {
    SchemaField field = schema.getFieldOrNull(fieldName);
    return field != null && field.getPostingsFormat() != null;
  }

  /** Solr looks these names up only on a flush, where a wrong one closes the index writer. */
  private static void checkFormatNames(IndexSchema schema) {
    for (FieldType type : schema.getFieldTypes().values()) {
      checkFormatName(type.getPostingsFormat(), "field type", type.getTypeName());
    }
    for (SchemaField field : schema.getFields().values()) {
      checkFormatName(field.getPostingsFormat(), "field", field.getName());
    }
    for (SchemaField field : schema.getDynamicFieldPrototypes()) {
      checkFormatName(field.getPostingsFormat(), "dynamic field", field.getName());
    }
  }

  private static void checkFormatName(@Nullable String name, String ownerKind, String owner) {
    if (name != null && !PostingsFormat.availablePostingsFormats().contains(name)) {
      throw refusal(
          "Unknown postingsFormat \""
              + name
              + "\" on the "
              + ownerKind
              + " \""
              + owner
              + "\"; the valid names are "
              + String.join(", ", new TreeSet<>(PostingsFormat.availablePostingsFormats())));
    }
  }

  private static SolrException refusal(String message) {
    return new SolrException(ErrorCode.SERVER_ERROR, message);
  }
}
