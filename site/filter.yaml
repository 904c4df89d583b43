# Every value has these, and they do what they always do.
apiRules:
  - exclude:
      uidRegex: \.(Equals|GetHashCode|Deconstruct|op_Equality|op_Inequality|op_LessThan\w*|op_GreaterThan\w*)\b
      type: Member
