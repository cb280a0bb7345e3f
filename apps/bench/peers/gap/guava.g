# What src/peers/gap.ts calls. Each function prints one line.
SetPrintFormattingStatus("*stdout*", false);
Bench := rec(version := fail);
if LoadPackage("guava", false) = true then
  Bench.version := InstalledPackageVersion("guava");
fi;

BenchLoad := function(entries, n)
  Bench.matrix := List([0, n .. Length(entries) - n], start -> entries{[start + 1 .. start + n]}) * One(GF(2));
  Print(GAPInfo.Version, " ", Bench.version, "\n");
end;

# A code remembers its invariants, so each call builds a new one.
BenchTime := function(invariant, calls)
  local start, i;
  start := NanosecondsSinceEpoch();
  for i in [1 .. calls] do
    Bench.result := invariant(ValueGlobal("GeneratorMatCode")(Bench.matrix, GF(2)));
  od;
  Print(NanosecondsSinceEpoch() - start, "\n");
end;

BenchResult := function()
  Print(String(Bench.result), "\n");
end;
