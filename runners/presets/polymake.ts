import type { Preset } from './preset.js';

/**
 * polymake takes seconds to start, so one process answers all cases over the protocol. It refuses
 * rows of zeros, and needs the apex of a cone spelt out.
 */
const SERVER = String.raw`
use JSON;
$| = 1;
my $json = JSON->new;
my $strings = sub { map { [map { "$_" } @$_] } @{$_[0]} };
my $hull = sub {
  my ($input, $plain, $linear, $origin, $rows, $marked) = @_;
  my %is_linear = map { $_ => 1 } @{$input->{linearity}};
  my (@plain, @linear);
  my $i = 0;
  for my $row (@{$input->{rows}}) {
    my $list = $is_linear{$i++} ? \@linear : \@plain;
    push @$list, $row if grep { $_ ne "0" } @$row;
  }
  push @plain, [1, (0) x $input->{dimension}] if $origin->(@plain);
  my $p = new Polytope<Rational>($plain => new Matrix<Rational>(\@plain), @linear ? ($linear => new Matrix<Rational>(\@linear)) : ());
  my @found = $strings->($p->give($rows));
  my @marked = $strings->($p->give($marked));
  return { rows => [@marked, @found], linearity => [0 .. $#marked] };
};
my %tasks = (
  facets => sub { $hull->($_[0], "POINTS", "INPUT_LINEALITY", sub { !grep { $_->[0] ne "0" } @_ }, "FACETS", "AFFINE_HULL") },
  vertices => sub { $hull->($_[0], "INEQUALITIES", "EQUATIONS", sub { 1 }, "VERTICES", "LINEALITY_SPACE") },
  faces => sub {
    my $p = new Polytope<Rational>(VERTICES_IN_FACETS => $_[0]->{facets});
    my $diagram = $p->HASSE_DIAGRAM;
    return {
      faces => [map { [map { 0 + $_ } @$_] } @{$diagram->FACES}],
      arcs => [do { my $lower = -1; map { ++$lower; map { [$lower, $_] } /\d+/g } split /\n/, "" . $diagram->ADJACENCY }],
    };
  },
);
print $json->encode({ protocol => 1, name => "polymake", tasks => [qw(facets vertices faces)] }), "\n";
while (defined(my $line = <STDIN>)) {
  my $request = $json->decode($line);
  my $answer = eval { $tasks{$request->{task}}->($request->{input}) };
  print $json->encode({ id => $request->{id}, $answer ? (answer => $answer) : (error => "$@") }), "\n";
}
`;

export const polymake: Preset = {
  name: 'polymake',
  summary: 'polymake: its default hull code and its Hasse diagram, exact',
  executable: 'polymake',
  package: 'polymake',
  version: 'polymake --version',
  process: ['polymake', '--no-config', SERVER],
};
