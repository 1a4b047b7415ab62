-- Every event that has been applied. The primary key is what makes a redelivery harmless.
CREATE TABLE IF NOT EXISTS entries (
    topic      text           NOT NULL,
    key        text           NOT NULL,
    sequence   bigint         NOT NULL,
    customer   text           NOT NULL,
    kind       text           NOT NULL,
    item       text           NOT NULL,
    delta      numeric(18, 2) NOT NULL,
    cause      text           NOT NULL,
    applied_at timestamptz    NOT NULL DEFAULT now(),
    PRIMARY KEY (topic, key, sequence)
);

-- What each customer owes for each registration, claim and conviction: the sum of its entries.
CREATE TABLE IF NOT EXISTS accounts (
    customer text           NOT NULL,
    kind     text           NOT NULL,
    item     text           NOT NULL,
    balance  numeric(18, 2) NOT NULL,
    currency text           NOT NULL,
    PRIMARY KEY (customer, kind, item)
);
