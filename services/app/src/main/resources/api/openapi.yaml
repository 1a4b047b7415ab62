openapi: 3.0.3
info:
  title: Rerate
  version: "1"
  description: |
    Sends facts to Rerate, and asks what they came to. Any instance answers for any id.

    Money is a string with two decimal places. A negative `recognition_pct` is a discount. An amount whose `source` is
    `illustrative` rests on invented rates. Errors are RFC 9457 problem details.

    Each route names the role that its token needs; `operator` may call all. A service with no tokens set up needs none.
  license: {name: Apache-2.0}
security:
  - token: []
tags:
  - name: Facts
  - name: Answers
  - name: Operations

paths:
  /v1/facts:
    post:
      tags: [Facts]
      operationId: sendFacts
      summary: Send facts
      description: "Role: writer. Answers once Kafka has them; they take effect shortly after. Sending them again changes nothing."
      parameters:
        - name: type
          in: query
          description: The type of the facts of a table that has no `type` column.
          schema: {$ref: "#/components/schemas/FactType"}
        - name: date_order
          in: query
          description: How to read a date like 03/04/2022.
          schema: {type: string, enum: [day-first, month-first]}
        - name: decimal_mark
          in: query
          description: How to read an amount like 1,250.
          schema: {type: string, enum: [point, comma]}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/Fact"
                - {type: array, items: {$ref: "#/components/schemas/Fact"}}
            example:
              - {type: driver, id: ann, since: "2021-06-01", rating: 11}
              - type: registration
                id: ann-2026
                vehicle: V1
                owners: [ann]
                vehicle_class: LV
                start: "2026-06-01"
                attributes: {rate_group: 12, model_year: 2020}
          application/x-ndjson:
            schema: {type: string}
          text/csv:
            schema: {type: string}
            example: |
              type,id,driver,offence,date
              conviction,T1,ann,FAIL_TO_YIELD,2026-09-01
      responses:
        "202":
          description: Kafka has the valid facts.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Receipt"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422":
          description: None was valid. The problem also has `accepted` and `rejected`.
          content:
            application/problem+json:
              schema: {$ref: "#/components/schemas/Problem"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/facts/{type}/{id}:
    get:
      tags: [Facts]
      operationId: getFact
      summary: A fact's standing revision
      description: "Role: reader. An event's `cause` names a fact by these."
      parameters:
        - {name: type, in: path, required: true, schema: {$ref: "#/components/schemas/FactType"}}
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The fact, which may be a withdrawal.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/StandingFact"}
        "404": {$ref: "#/components/responses/Unknown"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/registrations/{id}:
    get:
      tags: [Answers]
      operationId: getRegistration
      summary: A premium, its renewal offer and its ledger
      description: "Role: reader."
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The registration's account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "404": {$ref: "#/components/responses/Unknown"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/registrations:
    get:
      tags: [Answers]
      operationId: listRegistrations
      summary: A customer's registrations
      description: "Role: reader. The live ones that the customer owns, alone or with others, by vehicle."
      parameters:
        - {name: customer, in: query, required: true, schema: {type: string}}
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: One page of them.
          content:
            application/json:
              schema:
                type: object
                properties:
                  registrations: {type: array, items: {$ref: "#/components/schemas/Term"}}
                  registrations_total: {type: integer}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/drivers/{id}:
    get:
      tags: [Answers]
      operationId: getDriver
      summary: A driver's rating at the end of a day
      description: "Role: reader. `offset` and `limit` page the registrations."
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/On"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Someone whom a live fact names as a driver or an owner.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Driver"}
        "404": {$ref: "#/components/responses/Unknown"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/businesses/{id}:
    get:
      tags: [Answers]
      operationId: getBusiness
      summary: A business's assessments for a term that starts on a day
      description: "Role: reader. `offset` and `limit` page each scope's claims."
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/On"
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A customer with an override, or a registration in a business scope.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Business"}
        "404": {$ref: "#/components/responses/Unknown"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/search:
    get:
      tags: [Answers]
      operationId: search
      summary: Ids that begin with some text
      description: "Role: reader. Letter case counts. An exact match comes first."
      parameters:
        - {name: q, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: The first 20.
          content:
            application/json:
              schema:
                type: object
                properties:
                  hits:
                    type: array
                    items:
                      type: object
                      properties:
                        kind: {type: string, enum: [registration, driver, business, conviction, claim, override]}
                        id: {type: string}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/quotes:
    post:
      tags: [Answers]
      operationId: quote
      summary: Price a registration on its owners' standings
      description: "Role: reader. Nothing is stored. `id` and `vehicle` may be left out; with no `owners`, it is priced for a new customer."
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, additionalProperties: true, description: The fields of a registration.}
            example: {owners: [ann], vehicle_class: LV, start: "2027-06-01", attributes: {rate_group: 12, model_year: 2020}}
      responses:
        "200":
          description: The premium.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Quote"}
        "422": {$ref: "#/components/responses/Invalid"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/what-if:
    post:
      tags: [Answers]
      operationId: whatIf
      summary: What convictions, claims or their withdrawal would change
      description: "Role: reader. Nothing is stored. Each replaces the stored fact of its id, whatever its revision. `offset` and `limit` page the premiums and the renewals."
      parameters:
        - $ref: "#/components/parameters/Offset"
        - $ref: "#/components/parameters/Limit"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/Fact"
                - {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Fact"}}
            example:
              - {type: conviction, id: T2, driver: ann, offence: FAIL_TO_YIELD, date: "2026-03-01"}
      responses:
        "200":
          description: Each amount that would change.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/WhatIf"}
        "422": {$ref: "#/components/responses/Invalid"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/book:
    get:
      tags: [Operations]
      operationId: getBook
      summary: The current rate book, and the progress of repricing
      description: "Role: reader."
      responses:
        "200":
          description: The book.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Book"}
        "503": {$ref: "#/components/responses/NotNow"}
        default: {$ref: "#/components/responses/Problem"}

  /health:
    get:
      tags: [Operations]
      operationId: getHealth
      summary: Whether this instance is processing and can answer
      security: []
      responses:
        "200": {$ref: "#/components/responses/Up"}
        "503": {$ref: "#/components/responses/Down"}
  /health/readiness:
    get:
      tags: [Operations]
      operationId: getReadiness
      summary: The same as /health
      security: []
      responses:
        "200": {$ref: "#/components/responses/Up"}
        "503": {$ref: "#/components/responses/Down"}
  /health/liveness:
    get:
      tags: [Operations]
      operationId: getLiveness
      summary: Whether the streams are alive, even if they are waiting
      security: []
      responses:
        "200": {$ref: "#/components/responses/Up"}
        "503": {$ref: "#/components/responses/Down"}
  /prometheus:
    get:
      tags: [Operations]
      operationId: getMetrics
      summary: This instance's metrics
      security: []
      responses:
        "200":
          description: Prometheus's text format.
          content:
            text/plain:
              schema: {type: string}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, bearerFormat: JWT}

  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
    "On": {name: "on", in: query, description: "Default: today.", schema: {type: string, format: date}}
    Offset: {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 200}}

  responses:
    Problem:
      description: "400 for a malformed request, 401 for a missing or bad token, 403 for a missing role or a foreign Host or Origin."
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unknown:
      description: The id is unknown.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Invalid:
      description: A fact is not valid, or cannot be rated.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    TooLarge:
      description: The body is over the limit.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    NotNow:
      description: There is no true answer just now, as during a rebalance.
      headers:
        Retry-After: {description: Seconds to wait., schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Up:
      description: It is.
      content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}
    Down:
      description: It is not.
      content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}

  schemas:
    Money: {type: string, pattern: '^-?[0-9]+\.[0-9]{2}$', example: "1234.00"}
    MoneyOrNull: {type: string, nullable: true, pattern: '^-?[0-9]+\.[0-9]{2}$', example: "1234.00"}
    Date: {type: string, format: date}
    Source: {type: string, enum: [published, illustrative]}
    Scope: {type: string, enum: [BUSINESS, BUSINESS_IRP]}
    FactType: {type: string, enum: [driver, registration, conviction, claim, override]}

    Problem:
      type: object
      additionalProperties: true
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause.}
        instance: {type: string}

    Health:
      type: object
      properties:
        status: {type: string, enum: [UP, DOWN]}
        detail: {type: string}

    Fact:
      type: object
      description: |
        Besides `type` and `id`, unless it is withdrawn:
        - driver: `since`; optionally `rating`
        - registration: `vehicle`, `owners`, `vehicle_class`, `start`; optionally `expiry`, `cancelled_on`, `attributes`, `units`, `company`, `rideshare`
        - conviction: `driver`, `offence`, `date`
        - claim: `date`, `fault_pct`, and `driver`, `registration` or both; optionally `payments` or `paid`, `appeals_won`
        - override: `business`, `from`, `until`, `percent`; optionally `scope`
      required: [type, id]
      additionalProperties: true
      properties:
        type: {$ref: "#/components/schemas/FactType"}
        id: {type: string}
        revision: {type: integer, default: 1, description: The highest stands.}
        withdrawn: {type: boolean, default: false}

    Receipt:
      type: object
      properties:
        accepted: {type: integer}
        rejected:
          type: array
          items:
            type: object
            properties:
              line: {type: integer}
              reason: {type: string}
        warnings: {type: array, items: {type: string}}

    StandingFact:
      type: object
      properties:
        fact: {$ref: "#/components/schemas/Fact"}
        source: {type: string, description: Where it came from.}
        unrated: {type: string, nullable: true, description: Why it cannot be used yet.}

    Worksheet:
      type: array
      description: Each step that applied, from the rate table to the premium.
      items:
        type: object
        properties:
          step: {type: string}
          inputs: {type: object, additionalProperties: {type: string}}
          result: {type: string}

    PremiumChange:
      type: object
      nullable: true
      properties:
        registration: {type: string}
        sequence: {type: integer, format: int64}
        status: {type: string, enum: [PRICED, VOID]}
        customer: {type: string}
        vehicle: {type: string}
        vehicle_class: {type: string}
        start: {$ref: "#/components/schemas/Date"}
        expiry: {$ref: "#/components/schemas/Date"}
        base: {$ref: "#/components/schemas/Money"}
        recognition_pct: {type: integer}
        previous: {$ref: "#/components/schemas/Money"}
        premium: {$ref: "#/components/schemas/Money"}
        delta: {$ref: "#/components/schemas/Money"}
        currency: {type: string}
        source: {$ref: "#/components/schemas/Source"}
        cause:
          type: object
          properties:
            type: {type: string}
            id: {type: string}
            revision: {type: integer}
        book: {type: string}
        worksheet: {$ref: "#/components/schemas/Worksheet"}

    Account:
      type: object
      description: "`premium` and `renewal` are the latest events of their topics, or null."
      properties:
        registration: {type: string}
        premium: {$ref: "#/components/schemas/PremiumChange"}
        renewal: {$ref: "#/components/schemas/PremiumChange"}
        changes: {type: array, description: The billed ledger., items: {$ref: "#/components/schemas/PremiumChange"}}
        unrated: {type: string, nullable: true, description: Why it cannot be priced.}
        fact: {$ref: "#/components/schemas/Fact"}

    Term:
      type: object
      properties:
        registration: {type: string}
        customer: {type: string}
        vehicle: {type: string}
        vehicle_class: {type: string}
        start: {$ref: "#/components/schemas/Date"}
        expiry: {$ref: "#/components/schemas/Date"}
        premium: {$ref: "#/components/schemas/MoneyOrNull"}
        recognition_pct: {type: integer, nullable: true}
        source: {type: string, nullable: true}
        renewal: {$ref: "#/components/schemas/MoneyOrNull"}
        unrated: {type: string, nullable: true}

    Driver:
      type: object
      properties:
        driver: {type: string}
        "on": {$ref: "#/components/schemas/Date"}
        rating: {type: integer}
        discount_pct: {type: integer}
        driver_premium: {$ref: "#/components/schemas/MoneyOrNull"}
        timeline:
          type: array
          description: Every rating, past and projected.
          items:
            type: object
            properties:
              date: {$ref: "#/components/schemas/Date"}
              rating: {type: integer}
              discount_pct: {type: integer}
              reason: {type: string}
              incident: {type: string, nullable: true}
              driver_premium: {$ref: "#/components/schemas/MoneyOrNull"}
        incidents:
          type: array
          items:
            type: object
            properties:
              fact: {$ref: "#/components/schemas/Fact"}
              counts: {type: boolean}
        penalties:
          type: array
          description: As last billed.
          items:
            type: object
            properties:
              incident_type: {type: string}
              incident_id: {type: string}
              date: {$ref: "#/components/schemas/Date"}
              rating: {type: integer}
              penalty: {$ref: "#/components/schemas/Money"}
              payable_within_days: {type: integer}
        registrations: {type: array, items: {$ref: "#/components/schemas/Term"}}
        registrations_total: {type: integer}

    Business:
      type: object
      properties:
        business: {type: string}
        "on": {$ref: "#/components/schemas/Date"}
        assessments: {type: array, items: {$ref: "#/components/schemas/Assessment"}}
        overrides:
          type: array
          description: The strongest first.
          items:
            type: object
            properties:
              id: {type: string}
              scope: {$ref: "#/components/schemas/Scope"}
              from: {$ref: "#/components/schemas/Date"}
              until: {$ref: "#/components/schemas/Date"}
              percent: {type: integer}

    Assessment:
      type: object
      properties:
        scope: {$ref: "#/components/schemas/Scope"}
        assessment_year: {type: integer, nullable: true, description: Null if no business scale is in force.}
        earned_premium: {$ref: "#/components/schemas/Money"}
        losses: {$ref: "#/components/schemas/Money"}
        loss_ratio_pct: {type: integer, nullable: true, description: Null if the window has no earned premium.}
        active_years: {type: integer}
        recognition_pct: {type: integer, description: Overrides applied.}
        override: {type: string, nullable: true, description: The id of the override that decides.}
        years: {type: array, description: The window's years., items: {$ref: "#/components/schemas/Year"}}
        other_years: {type: array, items: {$ref: "#/components/schemas/Year"}}
        claims:
          type: array
          description: Those in the window first, the latest first.
          items:
            type: object
            properties:
              id: {type: string}
              registration: {type: string}
              date: {$ref: "#/components/schemas/Date"}
              fault_pct: {type: integer}
              paid: {$ref: "#/components/schemas/Money"}
              cap: {$ref: "#/components/schemas/MoneyOrNull"}
              loss: {$ref: "#/components/schemas/Money"}
              excluded: {type: string, nullable: true, description: Why it does not count.}
        claims_total: {type: integer}
        better_band: {$ref: "#/components/schemas/NextBand"}
        worse_band: {$ref: "#/components/schemas/NextBand"}

    Year:
      type: object
      properties:
        year: {type: integer}
        earned_premium: {$ref: "#/components/schemas/Money"}
        losses: {$ref: "#/components/schemas/Money"}
        loss_ratio_pct: {type: integer, nullable: true}

    NextBand:
      type: object
      nullable: true
      description: The nearest edge of a band with another percent, and the least change in losses that gets there.
      properties:
        loss_ratio_pct: {type: integer}
        recognition_pct: {type: integer}
        losses_change: {$ref: "#/components/schemas/Money"}

    Quote:
      type: object
      properties:
        vehicle_class: {type: string}
        start: {$ref: "#/components/schemas/Date"}
        expiry: {$ref: "#/components/schemas/Date"}
        base: {$ref: "#/components/schemas/Money"}
        recognition_pct: {type: integer}
        premium: {$ref: "#/components/schemas/Money"}
        currency: {type: string}
        source: {$ref: "#/components/schemas/Source"}
        book: {type: string}
        worksheet: {$ref: "#/components/schemas/Worksheet"}

    WhatIf:
      type: object
      properties:
        premium_delta: {$ref: "#/components/schemas/Money"}
        renewal_delta: {$ref: "#/components/schemas/Money"}
        penalty_delta: {$ref: "#/components/schemas/Money"}
        currency: {type: string}
        premiums: {type: array, items: {$ref: "#/components/schemas/Shift"}}
        premiums_total: {type: integer}
        renewals: {type: array, items: {$ref: "#/components/schemas/Shift"}}
        renewals_total: {type: integer}
        penalties:
          type: array
          items:
            type: object
            properties:
              driver: {type: string}
              incident_type: {type: string}
              incident_id: {type: string}
              date: {$ref: "#/components/schemas/Date"}
              previous: {$ref: "#/components/schemas/Money"}
              penalty: {$ref: "#/components/schemas/Money"}
              delta: {$ref: "#/components/schemas/Money"}
        notes: {type: array, items: {type: string}}

    Shift:
      type: object
      properties:
        registration: {type: string}
        customer: {type: string}
        vehicle: {type: string}
        start: {$ref: "#/components/schemas/Date"}
        previous_recognition_pct: {type: integer}
        recognition_pct: {type: integer}
        previous: {$ref: "#/components/schemas/Money"}
        premium: {$ref: "#/components/schemas/Money"}
        delta: {$ref: "#/components/schemas/Money"}
        source: {$ref: "#/components/schemas/Source"}

    Book:
      type: object
      properties:
        name: {type: string}
        title: {type: string}
        currency: {type: string}
        fingerprint: {type: string, description: What events carry as `book`.}
        publication: {type: integer}
        published_at: {type: string, format: date-time}
        programs:
          type: array
          items:
            type: object
            properties:
              from: {$ref: "#/components/schemas/Date"}
              title: {type: string}
              classes:
                type: array
                items:
                  type: object
                  properties:
                    class: {type: string}
                    name: {type: string}
                    source: {$ref: "#/components/schemas/Source"}
        repricing:
          type: object
          properties:
            done: {type: boolean}
            percent: {type: integer}
