package org.wavecert.certificates.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.model.InvalidModel;

/** Orders parameters that are defined by one another, without recursion: chains can be long. */
public final class Dependencies {
  private Dependencies() {}

  public static List<String> order(Map<String, Parameter> parameters) {
    List<String> order = new ArrayList<>(parameters.size());
    Map<String, Integer> waiting = new HashMap<>();
    Map<String, List<String>> users = new HashMap<>();
    parameters.forEach(
        (name, value) -> {
          Set<String> used = value.names();
          for (String other : used) {
            if (!parameters.containsKey(other)) {
              throw new InvalidModel("parameters." + name, "'" + other + "' is not a parameter");
            }
            users.computeIfAbsent(other, key -> new ArrayList<>()).add(name);
          }
          if (used.isEmpty()) {
            order.add(name);
          } else {
            waiting.put(name, used.size());
          }
        });
    for (int k = 0; k < order.size(); k++) {
      for (String user : users.getOrDefault(order.get(k), List.of())) {
        if (waiting.merge(user, -1, Integer::sum) == 0) {
          order.add(user);
        }
      }
    }
    for (String name : parameters.keySet()) {
      if (waiting.getOrDefault(name, 0) > 0) {
        throw new InvalidModel(
            "parameters." + name, "its formula is circular: a parameter depends on itself");
      }
    }
    return List.copyOf(order);
  }
}
