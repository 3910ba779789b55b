#pragma once

#include "sim/simulator.h"

#include <QWidget>

/// Does to a simulated genset what the world might: fail the mains, trip an alarm, pull the cable.
class DemoPanel : public QWidget
{
    Q_OBJECT

public:
    DemoPanel(Simulator &simulator, const SiteSettings &site);

    void select(const QString &gensetId);

signals:
    /// The user wants to leave the demo.
    void left();

private:
    class QComboBox *m_gensets;
};
