package org.strandseek.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * For clusters that serialise with Kryo, which cannot handle records, lambdas or immutable
 * collections. Ours are few and small, and go by Java's serialisation inside Kryo's.
 */
public final class KryoSupport implements KryoRegistrator {
  private static final String REGISTRATORS = "spark.kryo.registrator";

  /** Adds this to the cluster's own registrators. Without Kryo it is never called. */
  static SparkConf addTo(SparkConf settings) {
    String others = settings.get(REGISTRATORS, "");
    return settings.set(
        REGISTRATORS, (others.isBlank() ? "" : others + ",") + KryoSupport.class.getName());
  }

  @Override
  public void registerClasses(Kryo kryo) {
    // By package, so that no list of classes has to be kept up.
    kryo.setRegistrationRequired(false);
    kryo.setDefaultSerializer(
        (owner, type) ->
            type.getName().startsWith("org.strandseek.")
                ? new JavaSerializer()
                : new FieldSerializer<>(owner, type));
    for (Object immutable : List.of(List.of(), List.of(0), Map.of(), Map.of(0, 0))) {
      kryo.register(immutable.getClass(), new JavaSerializer());
    }
  }
}
