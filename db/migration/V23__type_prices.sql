-- What a new unit of a type costs, and the share of its value that it loses each year.
-- There is no foreign key, since one would keep the type from being voided.
create table type_price (
  type_id     bigint primary key,
  price       numeric check (price > 0),
  yearly_loss double precision check (yearly_loss between 0 and 1)
);
