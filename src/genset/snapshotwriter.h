#pragma once

#include "genset/genset.h"

#include <QJsonObject>

/// One genset's snapshots as compact JSON. Writing the points takes most of a snapshot's time, and
/// few of them change between two, so their text is kept.
class SnapshotWriter
{
public:
    /// `more` is added at the top level.
    QByteArray lineOf(const Genset &genset, const QJsonObject &more = {});

private:
    struct Written
    {
        Quality quality = Quality::Waiting;
        double number = 0;
        std::optional<ValueCondition> condition;
        QString label;
        QString unit;
        /// All but its age, from after the opening brace.
        QByteArray text;
    };

    /// By point id.
    QHash<QString, Written> m_points;
};
