#pragma once

#include "desk/desk.h"
#include "ui/style/mark.h"

#include <QWidget>

class QPushButton;

/// A genset's worst alarms. Acknowledge acts on those that show, and on no others.
class AlarmPanel : public QWidget
{
    Q_OBJECT

public:
    AlarmPanel(Desk &desk, const Genset &genset);

signals:
    void listWanted();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Row
    {
        AlarmKey key;
        QString text;
        Mark mark = Mark::Warning;
        AlarmState state = AlarmState::Normal;

        bool operator==(const Row &) const = default;
    };

    void refresh();
    QList<AlarmKey> waiting() const;

    Desk &m_desk;
    const Genset &m_genset;
    QPushButton *m_acknowledge;
    QPushButton *m_more;
    QList<Row> m_rows;
    /// Under the rows: that there are none, that they are unknown, or how many are shelved.
    QString m_note;
};
