# Normaliz 3.9.4: Overflow of 64 bits goes unnoticed.
# wrong: the answer is the empty set, but the point (-1/8589934592) satisfies every input row and
# is a missing vertex
# Run: sh normaliz-overflow.sh
# A right answer:
#   V-representation
#   begin
#   2 2 rational
#   0 1
#   1 -1/8589934592
#   end

folder=$(mktemp -d) && cd "$folder" || exit
trap 'rm -r "$folder"' EXIT
cat > cone.in <<'END'
amb_space 2
inequalities 3
1 2147483648
1 8589934592
1 0
ExtremeRays
END
file=cone.in; normaliz -x=1 "$file" >&2 && cat "${file%.in}.out"
