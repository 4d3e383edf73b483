-- Large tables of rows are kept as an LZ4 frame. PostgreSQL's own compression would take longer
-- than the fit, and so would writing them whole.
alter table study_data add packed boolean not null default false;
