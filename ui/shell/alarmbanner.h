#pragma once

#include "alarm/alarmrows.h"
#include "ui/style/mark.h"

#include <QAbstractButton>

class Canvas;
class Horn;
class SiteDocument;

/// A painted button of the strip. It shows the focus as an outline, and only when it came by key.
class StripButton : public QAbstractButton
{
    Q_OBJECT

protected:
    explicit StripButton(const char *name);

    void focusInEvent(QFocusEvent *event) override;
    void paintEvent(QPaintEvent *event) final;
    virtual void paint(Canvas &canvas) = 0;

private:
    bool m_cameByKey = false;
};

/// The site's worst alarm, and in words any dead loads, failed mains and gensets out of sight.
class AlarmBanner : public StripButton
{
    Q_OBJECT

public:
    AlarmBanner(const SiteDocument &document, const Horn &horn);

    /// `quietText` is for when nothing is listed.
    void setRows(const QList<AlarmRow> &rows, const QString &quietText);
    /// The page that tells more of what it shows.
    const QString &pageKey() const { return m_shown.pageKey; }

private:
    struct Contents
    {
        QString pageKey = "alarms";
        /// Empty when there is no alarm.
        std::optional<Mark> mark;
        AlarmState state = AlarmState::Normal;
        QString source;
        QString text;
        QList<std::pair<Mark, QString>> plantNews;
        QStringList remarks;

        bool operator==(const Contents &) const = default;
    };

    void paint(Canvas &canvas) override;

    const SiteDocument &m_document;
    const Horn &m_horn;
    Contents m_shown;
};
