{{ table_on_spark(otherwise='ephemeral') }}

{%- set figures = ['issue_id', 'shortfall', 'allowance', 'amount_column', 'filed_record', 'row_key', 'difference'] %}

with claims as (
    select distinct
        case_id,
        claim_number,
        line_key,
        filed_key,
        disputed_version_id
    from {{ ref('fct_claim_versions') }}
),

parts as (
    select
        case_id,
        claim_number,
        line_key,
        true as is_claimed,
        {{ figures | join(', ') }}
    from {{ ref('int_claims') }}
    union all
    select
        claims.case_id,
        claims.claim_number,
        claims.line_key,
        false as is_claimed,
        others.{{ figures | join(', others.') }}
    from claims
    inner join {{ source('raw', 'raw_case_claims') }} as others
        on claims.claim_number = others.filing_number and claims.filed_key = others.line_key
    where others.is_of_another_case
    union all
    -- Format 1 did not store the other cases' findings.
    select
        claims.case_id,
        claims.claim_number,
        claims.line_key,
        false as is_claimed,
        payments.issue_id,
        -payments.payment as shortfall,
        payments.allowance,
        payments.amount_column,
        cast(null as bigint) as filed_record,
        payments.row_key,
        cast(null as string) as difference
    from claims
    inner join {{ ref('fct_finding_payments') }} as payments
        on claims.disputed_version_id = payments.line_version_id and claims.line_key = payments.line_key
    inner join {{ ref('int_case_members') }} as members on payments.issue_id = members.issue_id
    where claims.claim_number = 0 and claims.case_id <> members.case_id
),

compared as (
    select
        parts.*,
        versions.version_id,
        versions.version,
        cells.kind,
        cells.fails,
        cells.difference as later_difference,
        cast(parts.difference as double) as filed_difference,
        parts.row_key is null and copies.filed_record is not null and cells.fails is null as is_still_absent,
        -- A record of the amount itself claims only what the row's other findings leave of its difference.
        case
            when cells.column_name = parts.amount_column
                then {{ up_to(
                    'cast(parts.difference as double)',
                    'sign(cast(parts.difference as double)) * abs(cast(parts.shortfall as double))'
                ) }}
            else cast(parts.difference as double)
        end as claimed_difference
    from parts
    inner join {{ ref('fct_claim_versions') }} as versions
        on
            parts.case_id = versions.case_id
            and parts.claim_number = versions.claim_number
            and parts.line_key = versions.line_key
    left join {{ ref('dim_own_records') }} as copies on parts.filed_record = copies.filed_record
    -- A record of another report is judged in the version of it that this one was settled from.
    left join {{ ref('int_version_pairs') }} as pairs
        on versions.version_id = pairs.version_id and copies.report = pairs.partner_report
    left join {{ ref('int_filed_cells') }} as cells
        on
            coalesce(pairs.settled_from, versions.version_id) = cells.version_id
            and parts.filed_record = cells.filed_record
            and coalesce(parts.row_key, '') = cells.row_key
),

-- We filed for a share of 50, and the report had 40. A version with 45 leaves half of the claim wrong.
weighed as (
    select
        *,
        case
            when is_still_absent then shortfall
            when not fails then 0
            when fails
                then {{ cents('cast(shortfall as double) * ' ~ up_to(
                    '1', 'coalesce(later_difference / nullif(claimed_difference, 0), 1)'
                )) }}
        end as still_wrong
    from compared
)

select
    {%- for name in [
        'case_id', 'claim_number', 'line_key', 'version_id', 'version', 'is_claimed', 'issue_id', 'shortfall',
        'allowance', 'still_wrong',
    ] %}
        {{ name }},
    {%- endfor %}
    -- A quantity or an amount may rightly be resettled, so only a return to the disputed figure takes a repayment back.
    case
        when kind in ('mw', 'dollars') and abs(later_difference - filed_difference) > 1e-6 then 0
        else still_wrong
    end as taken_back
from weighed
