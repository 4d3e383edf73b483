package org.fleetlife.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;

/** Someone who may sign in. Accounts are disabled, never deleted, as the trail names them. */
@Entity
class Account extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String name;
  String passwordHash;
  List<String> roles;
  boolean disabled;

  static Optional<Account> named(String name) {
    return find("lower(name) = lower(?1)", name.strip()).firstResultOptional();
  }

  User view() {
    return new User(id, name, List.copyOf(roles), disabled);
  }
}
