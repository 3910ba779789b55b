#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

/// What the commissioning page has chosen to work on.
struct ToolTarget
{
    SiteDocument &document;
    QString linkId;
    /// Null for a link without gensets.
    const Genset *genset = nullptr;

    OpenLink &link() const { return document.desk().linkForTools(linkId); }
};

/// A tool's tab: a row of controls that ends in its button, a body, and a line for its progress.
/// While the tool runs, the button cancels it.
class ToolTab : public QWidget
{
    Q_OBJECT

protected:
    /// Has a function called on the tab of the moment, and on each that later takes its place.
    template<typename Tab>
    using Show = std::function<void(const std::function<void(Tab &)> &)>;

    /// The name tells this tool's session from those of the others.
    ToolTab(ToolTarget target, const QString &name, const QString &action, const QString &hint);

    void showEvent(QShowEvent *event) override;

    /// Called by the button, and ends in `run`. May throw InputError.
    virtual void begin() = 0;
    /// The work runs in another thread and may outlive this tab, so it must not capture `this`.
    template<typename Tab>
    void run(const std::function<void(Prober &, const Show<Tab> &)> &work,
             ToolSession::Kind kind = ToolSession::Kind::Finite)
    {
        m_session.start(
            m_target.link().probePort(),
            [work](Prober &prober, const auto &show) {
                work(prober, [&](const std::function<void(Tab &)> &step) {
                    show([step](ToolTab &tab) { step(static_cast<Tab &>(tab)); });
                });
            },
            kind);
    }

    /// Before the button. The label may be empty.
    void addControl(const char *name, const QString &label, QWidget *control);
    void setBody(QWidget *body);
    /// At the right of the line of progress.
    void addFooterButton(QPushButton *button);
    void setStatus(const QString &text);

    const ToolTarget m_target;
    ToolSession &m_session;
    ToolRun *m_run;

private:
    QBoxLayout *m_controls;
    QBoxLayout *m_footer;
    QLabel *m_status;
};
