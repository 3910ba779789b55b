#pragma once

#include "desk/desk.h"
#include "ui/commission/toolrun.h"

/// Asks a controller once whether it can be of its genset's model. Polling reads nothing past the
/// model's own map, and so cannot notice one that is too long.
class ModelDoubt : public QObject
{
    Q_OBJECT

public:
    /// The genset's own, which begins when it is first wanted and ends with the genset.
    static const ModelDoubt &of(Desk &desk, const Genset &genset);

    /// Empty while nothing speaks against the model.
    const QString &text() const { return m_text; }

private:
    ModelDoubt(Desk &desk, const Genset &genset);
    void askIfDue();

    const Desk &m_desk;
    const Genset &m_genset;
    ToolRun m_run;
    bool m_hasAsked = false;
    QString m_text;
};
