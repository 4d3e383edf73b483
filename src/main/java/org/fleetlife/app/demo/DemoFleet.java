package org.fleetlife.app.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Require;
import org.fleetlife.web.Texts;

/** What the parts of the demo share: its types, sites and units, marked as demo. */
final class DemoFleet {
  private final Map<String, EquipmentType> types = new LinkedHashMap<>();
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final List<Unit> units = new ArrayList<>();
  private final List<Reach> reaches = new ArrayList<>();

  /** The demo's type of this name, made on first use. */
  EquipmentType type(String name, UsageUnit usageUnit) {
    return types.computeIfAbsent(
        name,
        key -> {
          Require.that(
              EquipmentType.named(name).isEmpty(),
              "",
              "A type called " + Texts.quoted(name) + " exists, so the demo cannot be loaded.");
          EquipmentType type = new EquipmentType();
          type.name = name;
          type.usageUnit = usageUnit;
          type.demo = true;
          type.persist();
          return type;
        });
  }

  /** The site of this name, made on first use. One that outlived an earlier demo is used again. */
  Site site(String name, double temperature, double humidity) {
    return sites.computeIfAbsent(
        name,
        key ->
            Site.named(name)
                .orElseGet(
                    () -> {
                      Site site = new Site();
                      site.name = name;
                      site.temperature = temperature;
                      site.humidity = humidity;
                      site.demo = true;
                      site.persist();
                      return site;
                    }));
  }

  Component component(EquipmentType type, String name) {
    Component component = new Component();
    component.type = type;
    component.name = name;
    component.persist();
    return component;
  }

  Unit unit(String serial, EquipmentType type, Site site, LocalDate inService) {
    Unit unit = new Unit();
    unit.serial = serial;
    unit.type = type;
    unit.site = site;
    unit.inService = inService;
    unit.persist();
    units.add(unit);
    return unit;
  }

  List<Unit> units(EquipmentType type) {
    return units.stream().filter(unit -> unit.type.id.equals(type.id)).toList();
  }

  /** Says that a type has records of a topic. A new study starts from the type named last. */
  void has(EquipmentType type, RecordTopic topic) {
    reaches.add(new Reach(topic, type.id, null, null));
  }

  List<Reach> reaches() {
    return reaches;
  }
}
