package org.wavecert.certificates.formula;

import static org.wavecert.certificates.Lists.filter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.model.InvalidModel;

/** Orders parameters that are defined by one another, without recursion: chains can be long. */
public final class Dependencies {
  private static final String CIRCULAR = "its formula is circular: a parameter depends on itself";

  private Dependencies() {}

  public static List<String> order(Map<String, Parameter> parameters) {
    Map<String, Integer> waiting = new HashMap<>();
    Map<String, List<String>> users = new HashMap<>();
    for (Map.Entry<String, Parameter> entry : parameters.entrySet()) {
      String name = entry.getKey();
      for (String other : entry.getValue().names()) {
        if (!parameters.containsKey(other)) {
          throw new InvalidModel("parameters." + name, "'" + other + "' is not a parameter");
        }
        users.computeIfAbsent(other, key -> new ArrayList<>()).add(name);
        waiting.merge(name, 1, Integer::sum);
      }
    }
    List<String> order = filter(parameters.keySet(), name -> !waiting.containsKey(name));
    for (int k = 0; k < order.size(); k++) {
      for (String user : users.getOrDefault(order.get(k), List.of())) {
        if (waiting.merge(user, -1, Integer::sum) == 0) {
          order.add(user);
        }
      }
    }
    for (String name : parameters.keySet()) {
      if (waiting.getOrDefault(name, 0) > 0) {
        throw new InvalidModel("parameters." + name, CIRCULAR);
      }
    }
    return List.copyOf(order);
  }
}
