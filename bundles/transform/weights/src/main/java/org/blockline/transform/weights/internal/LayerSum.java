package org.blockline.transform.weights.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;
import org.blockline.transform.Transform;
import org.osgi.service.component.annotations.Component;

/**
 * Scales each layer to the same total weight, so that neither its density nor its unit lets it drown the others. The
 * records stay apart and keep their attributes; the graph adds them up.
 */
@Component(service = Transform.class)
public final class LayerSum implements Transform {
    static final Setting<Boolean> BALANCE =
            Setting.flag("balance", true, "Whether each layer is scaled to the same total weight.");

    static final Setting<String> WEIGHTS = Setting.text(
            "weights", "", "Factors for layers by their names, as in work=2,lunch=0.5. The others have 1.");

    /** Where loaders keep the layers that a format marks. */
    private static final String MARKED = "layer";

    @Override
    public String id() {
        return "layers";
    }

    @Override
    public String description() {
        return "Adds up the layers of a network, each with the same total weight.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BALANCE, WEIGHTS);
    }

    @Override
    public int place() {
        return 300;
    }

    @Override
    public boolean calledFor(Network network, Context context) {
        return !context.get(ReadOptions.LAYER).isEmpty()
                || marked(network)
                        .filter(name -> LayerRecords.differ(network, name))
                        .isPresent();
    }

    private static Optional<String> marked(Network network) {
        return network.linkAttributes().names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).matches(MARKED + "[ _.]?(id|name)?"))
                .findFirst();
    }

    @Override
    public Network apply(Network network, Context context) {
        String attribute = attribute(network, context.get(ReadOptions.LAYER));
        List<Layer> layers = new ArrayList<>(network.layers());
        double[] weights = new double[network.recordCount()];
        List<LayerRecords> parts = LayerRecords.of(network, attribute, context);
        Map<String, Double> factors = factors(
                context.get(WEIGHTS), parts.stream().map(LayerRecords::name).toList());
        for (LayerRecords part : parts) {
            context.checkCancelled();
            layers.add(Layer.of(part.name(), network, part.records()));
            double total = part.totalWeight(network);
            double scale = context.get(BALANCE) && total > 0 ? (double) weights.length / parts.size() / total : 1;
            double factor = scale * factors.getOrDefault(part.name(), 1.0);
            Arrays.stream(part.records()).forEach(record -> weights[record] = network.weight(record) * factor);
        }
        int[] kept = parts.stream()
                .flatMapToInt(part -> IntStream.of(part.records()))
                .sorted()
                .toArray();
        if (kept.length < weights.length) {
            context.warn(Wording.count(weights.length - kept.length, "repeat of a link", "repeats of links")
                    + " within a layer counted once; --repeats sum adds them up.");
        }
        if (context.get(BALANCE) && parts.size() > 1) {
            context.warn(
                    "The layers in " + Wording.quoted(attribute) + " were scaled to the same total weight"
                            + (factors.isEmpty() ? "" : " times their factors") + ", and"
                            + " added up. --set layers.balance=false adds them as they are, and --transforms none ignores them.");
        }
        return network.withWeights(weights).select(kept).withLayers(layers);
    }

    private static Map<String, Double> factors(String setting, List<String> layers) {
        Map<String, Double> factors = new HashMap<>();
        for (String item : setting.isBlank() ? new String[0] : setting.split("(?<==[0-9. ]{1,30}),", -1)) {
            int sign = item.lastIndexOf('=');
            String name = item.substring(0, Math.max(0, sign)).strip();
            double factor = Weights.number(item.substring(sign + 1).strip());
            if (sign < 0 || !layers.contains(name) || !Weights.usable(factor)) {
                throw new InputException("layers.weights cannot use " + Wording.quoted(item)
                        + ". Give a layer's name, = and a number from 0 up. The layers are " + Wording.listed(layers)
                        + ".");
            }
            factors.put(name, factor);
        }
        return factors;
    }

    /** A loader of tables keeps a column that was given by its number under the usual name. */
    private static String attribute(Network network, String given) {
        String wanted = given.isEmpty() ? marked(network).orElse(MARKED) : given;
        List<String> names = network.linkAttributes().names();
        return Optional.of(wanted)
                .filter(names::contains)
                .or(() -> names.stream().filter(wanted::equalsIgnoreCase).findFirst())
                .or(() -> Optional.of(MARKED).filter(name -> wanted.matches("[0-9]+") && names.contains(name)))
                .orElseThrow(() -> new InputException("The links of " + network.name() + " have no attribute "
                        + Wording.quoted(wanted) + ". "
                        + (names.isEmpty()
                                ? "They have none that --layer could name."
                                : "--layer takes one of " + Wording.listed(names) + ".")));
    }
}
