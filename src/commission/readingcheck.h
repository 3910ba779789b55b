#pragma once

#include "commission/prober.h"
#include "genset/gensetsettings.h"

/// What came of comparing one of our readings with the controller's own display.
struct ReadingVerdict
{
    enum class Result { Matches, Change, Undecided, NoMatch };

    QString pointId;
    Result result = Result::Matches;
    /// For `Change`.
    OptionValues options;
    QString text;
};
const QStringList &enumKeys(ReadingVerdict::Result);

/// Current, power and hours: the points whose scale the vendor documents leave in doubt.
const QStringList &checkablePoints();

/// Reads each point of `displayed` afresh, and finds the options under which it would match.
QList<ReadingVerdict> checkReadings(Prober &prober, const GensetSettings &genset,
                                    const QMap<QString, double> &displayed);
GensetSettings withVerdicts(GensetSettings genset, const QList<ReadingVerdict> &verdicts);
